import { defineConfig } from 'vitest/config'

/** The settings every package's tests share. */
export default defineConfig({
  test: {
    include: ['test/**/*.test.{js,jsx,ts,tsx}'],
    execArgv: ['--expose-gc'],
    testTimeout: 60_000 * Number(process.env.PROPERTY_SCALE ?? 1),
    // Node loads the built packages itself, so the tests run the very files that are published.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
