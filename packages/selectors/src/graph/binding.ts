import { checkFunction, invalidArgument } from '@selfsame/core/internal/checks'
import { derivedGetter } from './computed.ts'
import { shareDerived } from './derived-sharing.ts'
import { type Signal, computed, signal, untracked, unwrap, wrap } from './engine.ts'
import { type Hydration, replayHydration } from './hydration.ts'
import { type Readable, Source } from './source.ts'
import { Watcher, onChanges } from './watchers.ts'

// What the framework bindings are built from. They accept any readable; one that is not on our graph, such as
// a user's own, is followed through its `subscribe`.

export function checkSelection(source: unknown, selector: unknown): void {
  const readable = source as Partial<Readable<unknown>> | undefined
  if (typeof readable?.get !== 'function' || typeof readable.subscribe !== 'function') {
    throw invalidArgument("useSelector's source", 'a readable, with get() and subscribe()', source)
  }
  if (selector !== undefined) checkFunction("useSelector's selector", selector)
}

/** A selector's result, cached and shared. */
export interface Selection<T> {
  get(this: void): T
  /**
   * Calls `onChange` whenever the result may have changed, or has become an error. It never throws that error.
   * A selection has one watcher at a time.
   */
  watch(this: void, onChange: () => void): () => void
  /** The result on the state that the server rendered. If that is unchanged, it is the very result of `get`. */
  hydrate(this: void): Hydration<T>
}

export function select<S, T>(
  source: Readable<S>,
  selector: (state: S) => T,
  previous: unknown,
): Selection<T> {
  // A readable from outside the graph is mirrored in it, so that the selector can read others beside it.
  const mirror = source instanceof Source ? undefined : signal<unknown>()
  const input = mirror ? { get: () => unwrap(mirror.value) as S } : source
  const getResult = derivedGetter(() => selector(input.get()), previous, shareDerived)
  let watcher: Watcher | undefined
  let isCatchingUp = false

  function get(): T {
    if (mirror) catchUp(mirror)
    const result = untracked(getResult)
    watcher?.noteResult(result)
    return result
  }

  // This may happen in a render, ahead of the source's own notice, and a render must not notify anyone.
  function catchUp(target: Signal<unknown>): void {
    isCatchingUp = true
    try {
      target.value = wrap(untracked(() => source.get()))
    } finally {
      isCatchingUp = false
    }
  }

  function watch(onChange: () => void): () => void {
    const stopSource = mirror && onNotices(source, onChange)
    watcher = new Watcher(input, selector, getResult, () => {
      if (!isCatchingUp) onChange()
    })
    return () => {
      watcher?.stop()
      watcher = undefined
      stopSource?.()
    }
  }

  function hydrate(): Hydration<T> {
    const past = replayHydration(source, selector)
    try {
      return { ...past, value: past.isPresent ? get() : shareDerived(get(), past.value) }
    } catch {
      // The selector fails on the present state. That shows in the next render, if the component has one.
      return past
    }
  }

  return { get, watch, hydrate }
}

/** Calls `onChange` at each notice from `source`, but not at the one that subscribing gives. */
function onNotices(source: Readable<unknown>, onChange: () => void): () => void {
  let hasStarted = false
  const stop = source.subscribe(() => {
    if (hasStarted) onChange()
  })
  hasStarted = true
  return stop
}

/** One run of a function, and whether what it read has changed since. */
export interface Run {
  /** Unlike `onChange`, this does not wait for a batch to end, or for other listeners to have their turn. */
  isStale(): boolean
  stop(): void
}

/**
 * Runs `read`, which must not throw, once. Until stopped, it then calls `onChange` when `source`, or another
 * readable that was read, changes. It never runs `read` again, so that a framework with its own tracking can.
 */
export function trackOnce(source: Readable<unknown>, read: () => void, onChange: () => void): Run {
  let runs = 0
  const stopSource = source instanceof Source ? undefined : onNotices(source, onChange)
  const staleness = computed(() => {
    if (runs === 0) read()
    runs++
    return runs > 1
  })
  const stopGraph = onChanges(() => staleness.value, onChange)
  return {
    isStale: () => staleness.peek(),
    stop() {
      stopGraph()
      stopSource?.()
    },
  }
}
