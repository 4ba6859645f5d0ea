import { defineConfig } from 'vite'
import { base } from './scripts/layout.js'

// Serves the built site as GitHub Pages does: static files, and nothing for a path that has none.
export default defineConfig({ base, appType: 'mpa', preview: { host: '127.0.0.1' } })
