import base from '@selfsame/test-support/vitest'
import { mergeConfig } from 'vitest/config'

export default mergeConfig(base, {
  // The panel draws a few times a second, so every check of it waits.
  test: {
    fileParallelism: false,
    hookTimeout: 120_000,
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
})
