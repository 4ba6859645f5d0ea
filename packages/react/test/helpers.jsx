import { cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

/** Makes every test in the file fail if React or a store logs a warning. */
export function forbidWarnings() {
  let logs
  beforeEach(() => {
    logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  })
  afterEach(() => {
    cleanup()
    const warnings = logs.flatMap((log) => log.mock.calls)
    vi.restoreAllMocks()
    if (warnings.length) expect.fail(`Unexpected warnings: ${warnings.join('\n')}`)
  })
}
