import { ValueError } from '@selfsame/core'
import { isThenable } from '@selfsame/core/internal/checks'
import { tagOf } from '@selfsame/core/internal/kinds'
import { shared } from '@selfsame/core/internal/realm'
import { ABSENT, type Row } from './model.ts'
import type { RegistryChange } from './types.ts'

export type Change = RegistryChange<unknown, unknown>
export type Listener = (changes: readonly Change[]) => void

/** Past this many writes made by listeners in answer to one, they are taken to be in a loop. */
const MOST_ECHOES = 100_000

function endlessListeners(): ValueError {
  return new ValueError('cycle', "A registry's listeners keep writing to it", {
    advice: 'Write only when something needs to change.',
  })
}

interface Write {
  readonly type: 'write'
  readonly row: Row
  /** What the row held before the write, and after it. Either may be `ABSENT`. */
  readonly previous: unknown
  readonly item: unknown
  readonly isEdited: boolean
  /** The row's neighbours at the time. */
  readonly before: Row
  readonly after: Row
}

/** One step of a transaction. A read is one too, if it replaces a bucket's list. */
export type Step = { readonly undo: () => void } & (
  | Write
  | { readonly type: 'reorder'; readonly oldOrder: readonly Row[] }
  | { readonly type: 'read' }
)

/** Makes a registry's writes all or nothing, and tells its listeners of those that hold. */
export class Journal {
  /** The steps of the open transaction. */
  #steps: Step[] | undefined
  readonly #subscriptions = new Set<{ readonly listener: Listener }>()
  /** Changes not yet told to everyone. A listener's own writes wait here, so that all hear them in order. */
  readonly #queue: (readonly Change[])[] = []
  /** What each row held when the open transaction first wrote to it. Kept only for `transaction`. */
  starts: Map<Row, unknown> | undefined
  /** Each is given the steps of every transaction that holds, before any listener can write. */
  readonly recorders: Set<(steps: readonly Step[]) => void> = new Set()
  #isWithholding = false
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
    const steps = outer ?? []
    const start = steps.length
    if (this.#queue.length > MOST_ECHOES) throw endlessListeners()
    this.#steps = steps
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
    if (!outer) this.#commit(steps)
    return result
  }

  /** Runs `action`, and calls the listeners only after it, so that several registries can change as one. */
  withhold(action: () => void): void {
    // Called by a listener, the changes wait in the queue anyway.
    if (this.#queue.length) return action()
    this.#isWithholding = true
    try {
      action()
    } finally {
      this.#isWithholding = false
      this.#aroundListeners(() => this.#publish())
    }
  }

  #commit(steps: readonly Step[]): void {
    if (this.recorders.size) for (const record of this.recorders) record(steps)
    if (!this.#subscriptions.size) return
    const changes = netChanges(steps)
    if (!changes.length) return
    this.#queue.push(changes)
    if (this.#queue.length === 1 && !this.#isWithholding) this.#aroundListeners(() => this.#publish())
  }

  #publish(): void {
    const errors: unknown[] = []
    for (const queued of this.#queue) {
      for (const subscription of Array.from(this.#subscriptions)) {
        if (!this.#subscriptions.has(subscription)) continue
        shared.inspector?.heard(subscription.listener)
        try {
          subscription.listener.call(undefined, queued)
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
  for (const step of steps) {
    if (step.type !== 'write') continue
    const { row, previous, isEdited } = step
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
  if (steps.some(isReorder)) changes.push({ type: 'reorder' })
  return Object.freeze(changes.map((change) => Object.freeze(change)))
}

/** Whether a step moved rows, or put one anywhere but at the end, as an undo does. The end has no rank. */
function isReorder(step: Step): boolean {
  if (step.type === 'write') return step.previous === ABSENT && step.after.rank !== 0
  return step.type === 'reorder'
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
