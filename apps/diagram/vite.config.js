import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  base: './',
  plugins: [react()],
  // The workspace's binding would otherwise bring the copy that its own tests use.
  resolve: { dedupe: ['react', 'react-dom'] },
  server: { host: '127.0.0.1' },
  // The first view needs all of React Flow, so splitting the bundle would gain nothing.
  build: { chunkSizeWarningLimit: 1000 },
})
