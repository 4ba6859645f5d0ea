import { defineConfig } from 'vitest/config'

const timeouts = { testTimeout: 300_000, hookTimeout: 300_000 }

export default defineConfig({
  test: {
    // A missing API report is a failure, and is written only on request.
    update: 'none',
    projects: [
      { test: { name: 'workspace', include: ['test/workspace/*.test.js'], ...timeouts } },
      {
        test: {
          name: 'installed',
          include: ['test/installed/*.test.js'],
          globalSetup: 'test/support/setup.js',
          ...timeouts,
        },
      },
    ],
  },
})
