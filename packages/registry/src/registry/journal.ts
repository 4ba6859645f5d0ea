import { ValueError } from '@selfsame/core'
import { isThenable, tagOf } from '@selfsame/core/internal'
import type { RegistryChange } from './types.ts'
import type { Row } from './entity-table.ts'

export type Change = RegistryChange<unknown, unknown>
export type Listener = (changes: readonly Change[]) => void

/** Stands for the item of a row that is not in the registry. */
export const ABSENT: unique symbol = Symbol()

/** Past this many writes made by listeners in answer to one, they are taken to be in a loop. */
const MOST_ECHOES = 100_000

function endlessListeners(): ValueError {
  return new ValueError('cycle', "A registry's listeners keep writing to it", {
    advice: 'Write only when something needs to change.',
  })
}

/** One step of a transaction. */
export interface Step {
  readonly undo: () => void
  /** The row that was written, what it held before, and whether that was edited in place. */
  readonly write?: readonly [row: Row, previous: unknown, isEdited: boolean]
  readonly isReorder?: boolean
}

/** Makes a registry's writes all or nothing, and tells its listeners of those that hold. */
export class Journal {
  /** The steps of the open transaction. */
  #steps: Step[] | undefined
  readonly #subscriptions = new Set<{ readonly listener: Listener }>()
  /** Changes not yet told to everyone. A listener's own writes wait here, so that all hear them in order. */
  readonly #queue: (readonly Change[])[] = []
  /** What each row held when the open transaction first wrote to it. Kept only for `transaction`. */
  starts: Map<Row, unknown> | undefined
  readonly #aroundListeners: (action: () => void) => void

  constructor(aroundListeners: (action: () => void) => void) {
    this.#aroundListeners = aroundListeners
  }

  get isOpen(): boolean {
    return this.#steps !== undefined
  }

  record(step: Step): void {
    this.#steps!.push(step)
  }

  subscribe(listener: Listener): () => void {
    const subscription = { listener }
    this.#subscriptions.add(subscription)
    return () => void this.#subscriptions.delete(subscription)
  }

  /** Runs `action` as a transaction, or as a part of the open one that can fail on its own. */
  run<Result>(action: () => Result): Result {
    const outer = this.#steps
    const steps = (this.#steps ??= [])
    const start = steps.length
    if (this.#queue.length > MOST_ECHOES) throw endlessListeners()
    let result: Result
    try {
      result = action()
    } catch (error) {
      while (steps.length > start) steps.pop()!.undo()
      throw error
    } finally {
      this.#steps = outer
      if (!outer) this.starts = undefined
    }
    if (!outer && this.#subscriptions.size) this.#aroundListeners(() => this.#publish(netChanges(steps)))
    return result
  }

  #publish(changes: readonly Change[]): void {
    if (!changes.length || this.#queue.push(changes) > 1) return
    const errors: unknown[] = []
    for (const queued of this.#queue) {
      for (const subscription of Array.from(this.#subscriptions)) {
        try {
          if (this.#subscriptions.has(subscription)) subscription.listener.call(undefined, queued)
        } catch (error) {
          errors.push(error)
        }
      }
    }
    this.#queue.length = 0
    if (errors.length > 1)
      throw new AggregateError(errors, 'The write holds, but several of its listeners threw.')
    if (errors.length) throw errors[0]
  }
}

/** One change for each row, from how it began the transaction to how it ends it. */
function netChanges(steps: readonly Step[]): readonly Change[] {
  const starts = new Map<Row, { previous: unknown; isEdited: boolean }>()
  for (const { write } of steps) {
    if (!write) continue
    const [row, previous, isEdited] = write
    if (!starts.has(row)) starts.set(row, { previous, isEdited })
    else if (isEdited) starts.get(row)!.isEdited = true
  }
  const changes: Change[] = []
  for (const [{ key, item: value, isPresent }, { previous, isEdited }] of starts) {
    if (previous === ABSENT) {
      if (isPresent) changes.push({ type: 'add', key, value })
    } else if (!isPresent) changes.push({ type: 'delete', key, previous })
    else if (isEdited || !Object.is(previous, value)) changes.push({ type: 'update', key, value, previous })
  }
  if (steps.some((step) => step.isReorder)) changes.push({ type: 'reorder' })
  return Object.freeze(changes.map((change) => Object.freeze(change)))
}

/** Runs a transaction's action, unless it is asynchronous, since its later writes could not be undone. */
export function runSynchronously<Result>(action: () => Result): Result {
  if (tagOf(action) !== 'AsyncFunction') {
    const result = action()
    if (!isThenable(result)) return result
  }
  throw new ValueError('invalid-argument', 'A transaction cannot return a promise', {
    advice: 'Await what you need first, then write.',
  })
}
