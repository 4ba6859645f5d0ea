import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

// vega-datasets ships its files, but exports only a loader that fetches them from a CDN.
const datasets = fileURLToPath(new URL('../data', import.meta.resolve('vega-datasets')))

export default defineConfig({
  base: './',
  plugins: [react(), vue()],
  resolve: {
    alias: { 'vega-datasets/data': datasets },
    // The workspace's bindings would otherwise bring the copies that their own tests use.
    dedupe: ['react', 'react-dom', 'vue'],
  },
  server: { host: '127.0.0.1' },
  build: {
    // The first view needs both frameworks and the charts, so splitting the bundle would gain nothing.
    chunkSizeWarningLimit: 1000,
    // The devtools find the names and lines of minified functions through these.
    sourcemap: true,
  },
})
