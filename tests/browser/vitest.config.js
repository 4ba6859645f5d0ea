import { join } from 'node:path'
import { launchOptions } from '@selfsame/test-support/browser'
import { playwright } from '@vitest/browser-playwright'
import { defaultExclude, defineConfig } from 'vitest/config'

const root = join(import.meta.dirname, '../..')

// The library's own tests, in Chromium.
export default defineConfig({
  root,
  cacheDir: join(import.meta.dirname, 'node_modules/.vite'),
  define: {
    __VUE_OPTIONS_API__: true,
    __VUE_PROD_DEVTOOLS__: false,
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
  },
  test: {
    include: ['packages/*/test/*.test.{js,jsx}', 'tests/properties/test/*.test.js'],
    // Without the default, the search for tests follows every link in node_modules, which takes over a minute.
    exclude: [...defaultExclude, '**/*.node.test.{js,jsx}'],
    testTimeout: 120_000,
    fileParallelism: false,
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith('PROPERTY_'))),
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      api: { host: '127.0.0.1' },
      provider: playwright({ launchOptions: launchOptions('--js-flags=--expose-gc') }),
      instances: [{ browser: 'chromium' }],
    },
  },
})
