import { createApp } from 'vue'
import App from './App.vue'
import './style.css'

if (import.meta.env.DEV) void import('./devtools.ts')

createApp(App).mount('#root')
