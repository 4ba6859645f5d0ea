// Reading the state that a server rendered, after it has changed.
//
// React hydrates Suspense boundaries and separate roots late, when effects may already have written to a store.
// They must still start from what the server rendered, which is what the first components to hydrate saw. So a
// hydrating selector is replayed: it runs outside the graph, and each read is answered here.
//
// - What a mounted component read while it hydrated is kept, and answers later reads of the same node.
// - A path or computed value that nobody has read is derived again, from such answers.
// - A store that nobody has read gives its present state, which may just have been set for this hydration. But
//   a selector that has already been given an older answer gets the state of that same moment, from a log.

import { sharedState } from '../shared-state.ts'
import { type ReadonlySignal, type Signal, engine, withReplay } from './engine.ts'
import type { Readable } from './source.ts'

/** A time at which something hydrated. */
interface Moment {
  /** What each signal held then, if it was written before the next moment. */
  readonly replaced: WeakMap<object, unknown>
  hasPassed: boolean
  next?: Moment
}

/** The answer to a read of one node or readable. */
interface Reading {
  readonly key: object
  readonly value: unknown
  /** The readings that it was derived from. */
  readonly inputs: readonly Reading[]
  /** The moment whose state it shows. */
  readonly shows: Moment
  readonly madeAt: Moment
  /** How many mounted components and kept readings rest on it. */
  keepers: number
}

/** A selector's result on the state that the server rendered. */
export interface Hydration<T> {
  readonly value: T
  /** Whether that state is known to be the present one. */
  readonly isPresent: boolean
  /** Makes later hydrations start from the same state, until the returned function is called. */
  keep(this: void): () => void
}

interface Log {
  readonly readings: WeakMap<object, Reading>
  latest?: Moment | undefined
  mounted: number
}

const log = /* @__PURE__ */ sharedState<Log>('hydration', { readings: new WeakMap(), mounted: 0 })

export function replayHydration<S, T>(source: Readable<S>, selector: (state: S) => T): Hydration<T> {
  noticeOutsideChange(source)
  const now = presentMoment()
  let shown = now
  let inputs: Reading[] = []

  function recall(key: object, compute: () => unknown): unknown {
    let reading = log.readings.get(key)
    if (!reading || (reading.keepers === 0 && reading.madeAt !== now)) {
      const outer = inputs
      inputs = []
      try {
        const value = compute()
        reading = { key, value, inputs, shows: shown, madeAt: now, keepers: 0 }
      } finally {
        inputs = outer
      }
      log.readings.set(key, reading)
    }
    if (shown === now) shown = reading.shows
    inputs.push(reading)
    return reading.value
  }

  const value = withReplay(
    (node, fn) => recall(node, fn ?? (() => valueAt(shown, node))),
    () => selector(recall(source, () => source.get()) as S),
  )

  function keep(): () => void {
    // Strict Mode lets go and keeps again at once.
    log.latest ??= now
    log.mounted++
    addKeepers(inputs, 1)
    return () => {
      addKeepers(inputs, -1)
      log.mounted--
      if (log.mounted > 0) return
      log.latest!.hasPassed = true
      log.latest = undefined
    }
  }

  return { value, isPresent: shown === now, keep }
}

/** A readable from outside the graph changes with no write that the log could see. */
function noticeOutsideChange(source: Readable<unknown>): void {
  const reading = log.readings.get(source)
  if (log.latest && reading?.inputs.length === 0 && !Object.is(reading.value, source.get()))
    log.latest.hasPassed = true
}

function presentMoment(): Moment {
  if (log.latest && !log.latest.hasPassed) return log.latest
  const moment: Moment = { replaced: new WeakMap(), hasPassed: false }
  if (log.latest) log.latest.next = moment
  log.latest = moment
  engine.beforeWrite = logWrite
  return moment
}

function logWrite(target: Signal<unknown>): void {
  if (!log.latest || log.latest.replaced.has(target)) return
  log.latest.replaced.set(target, target.peek())
  log.latest.hasPassed = true
}

function valueAt(start: Moment, node: ReadonlySignal<unknown>): unknown {
  for (let moment: Moment | undefined = start; moment; moment = moment.next) {
    if (moment.replaced.has(node)) return moment.replaced.get(node)
  }
  return node.peek()
}

function addKeepers(list: readonly Reading[], change: 1 | -1): void {
  for (const reading of list) {
    const wasKept = reading.keepers > 0
    reading.keepers += change
    if (wasKept && reading.keepers > 0) continue
    if (wasKept) log.readings.delete(reading.key)
    else log.readings.set(reading.key, reading)
    addKeepers(reading.inputs, change)
  }
}
