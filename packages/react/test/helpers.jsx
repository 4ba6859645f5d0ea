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

/** A readable of the user's own, which tells its listeners of a change only when `notify` is called. */
export function ownReadable(state) {
  const listeners = new Set()
  return {
    get: () => state,
    subscribe(listener) {
      listeners.add(listener)
      listener(state)
      return () => listeners.delete(listener)
    },
    set: (next) => void (state = next),
    notify: () => listeners.forEach((listener) => listener(state)),
  }
}
