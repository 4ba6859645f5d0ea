import { write } from '../graph/cycles.ts'
import { effect, read, signal, untracked } from '../graph/engine.ts'

/**
 * Runs `action` when the open batch ends, before the listeners to what it has written so far. The engine runs first
 * the effect that it notified last; the tests of answers inside a batch fail if that changes.
 */
export function beforeListeners(action: () => void): void {
  const isDue = signal(false)
  const stop = effect(() => {
    if (!read(isDue)) return
    stop()
    untracked(action)
  })
  write(isDue, true)
}
