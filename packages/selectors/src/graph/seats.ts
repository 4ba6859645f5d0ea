import { newestReaderOf } from './engine-internals.ts'
import { type ReadonlySignal, effect, untracked } from './engine.ts'
import type { Keeper } from './keeper.ts'

/** Stands for a value that was an error. */
export const FAILED: object = {}

/** What a feed tells its members of. */
export interface Subject<T> {
  readonly get: () => T
  readonly node?: ReadonlySignal<unknown>
  readonly keeper?: Keeper | undefined
  /** How often computing the value has thrown. */
  readonly failures?: number
  /** Reads all that must wake a seat, if that is more than `get` does. */
  readonly follow?: () => unknown
}

/** An effect that several subscribers share. */
export interface Seat {
  /** Whether whoever joins it now is notified in the order of joining. */
  isLast(): boolean
  leave(): void
}

export function effectSeat({ get, node, follow = get }: Subject<unknown>, onChange: () => void): Seat {
  const leave = onChanges(follow, onChange)
  const place = node && newestReaderOf(node)
  return { isLast: () => !node || newestReaderOf(node) === place, leave }
}

/** Calls `onChange` each time that `read` may have a new result, but not at once. */
export function onChanges(read: () => unknown, onChange: () => void): () => void {
  let hasStarted = false
  const stop = effect(() => {
    // The reader meets an error when it next asks for the value.
    attempt(read)
    if (hasStarted) untracked(onChange)
  })
  hasStarted = true
  return stop
}

export function attempt(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return FAILED
  }
}
