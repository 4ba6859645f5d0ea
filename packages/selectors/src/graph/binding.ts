import { checkFunction, invalidArgument } from '@selfsame/core/internal'
import { derive } from './computed.ts'
import { computed, effect, signal, untracked, unwrap, wrap } from './engine.ts'
import { type Readable, Source } from './source.ts'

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
  /** Calls `onChange` whenever the result may have changed, or has become an error. It never throws that error. */
  watch(this: void, onChange: () => void): () => void
}

export function select<S, T>(
  source: Readable<S>,
  selector: (state: S) => T,
  previous: unknown,
): Selection<T> {
  // A readable from outside the graph is mirrored in it, so that the selector can read others beside it.
  const mirror = source instanceof Source ? undefined : signal<unknown>()
  const catchUp = (): void => {
    if (mirror) mirror.value = wrap(source.get())
  }
  const { get } = derive(() => selector(mirror ? (unwrap(mirror.value) as S) : source.get()), previous)

  function watch(onChange: () => void): () => void {
    const stopSource = mirror && source.subscribe(catchUp)
    const stopGraph = onChanges(get, onChange)
    return () => {
      stopGraph()
      stopSource?.()
    }
  }

  return {
    get: () =>
      untracked(() => {
        catchUp()
        return get()
      }),
    watch,
  }
}

/** Calls `onChange` each time that `read` may have a new result, but not at once. */
function onChanges(read: () => unknown, onChange: () => void): () => void {
  let hasStarted = false
  const stop = effect(() => {
    try {
      read()
    } catch {
      // The reader meets the error when it next asks for the value.
    }
    if (hasStarted) untracked(onChange)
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
  const onNotice = (): void => {
    if (runs > 0) onChange()
  }
  const stopSource = source instanceof Source ? undefined : source.subscribe(onNotice)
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
