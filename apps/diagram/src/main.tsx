import { ReactFlowProvider } from '@xyflow/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Canvas } from './Canvas.tsx'
import { Toolbar } from './Toolbar.tsx'
import '@xyflow/react/style.css'
import './style.css'

if (import.meta.env.DEV) void import('./devtools.ts')

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ReactFlowProvider>
      <Toolbar />
      <Canvas />
    </ReactFlowProvider>
    <footer>Drag from a dot to connect two boxes. Double-click a box, or press F2, to rename it.</footer>
  </StrictMode>,
)
