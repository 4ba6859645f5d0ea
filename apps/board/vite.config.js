import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  base: './',
  plugins: [vue()],
  // The workspace's binding would otherwise bring the copy that its own tests use.
  resolve: { dedupe: ['vue'] },
  server: { host: '127.0.0.1' },
})
