import { createRoot } from 'react-dom/client'
import { start } from './actions.ts'
import { App } from './page/App.tsx'
import './styles/index.css'

start()
// No StrictMode: in development it runs effects twice, and effects are what count the renders.
createRoot(document.getElementById('root')!).render(<App />)
