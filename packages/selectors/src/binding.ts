import { checkFunction, invalidArgument } from '@selfsame/core/internal'
import { share } from '@selfsame/equality'
import { effect, untracked } from '@preact/signals-core'
import { derive } from './computed.ts'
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
  if (source instanceof Source) {
    const { get } = derive(() => selector(source.get() as S), previous)
    const read = (): void => {
      try {
        get()
      } catch {
        // The reader meets the error when it next calls `get`.
      }
    }
    return {
      get: () => untracked(get),
      watch: (onChange) =>
        afterStart(
          (notify) =>
            effect(() => {
              read()
              notify()
            }),
          onChange,
        ),
    }
  }

  let seen: [S] | undefined
  return {
    get() {
      const state = source.get()
      if (!seen || !Object.is(seen[0], state)) previous = share(previous, selector(state))
      seen = [state]
      return previous as T
    },
    watch: (onChange) => afterStart((notify) => source.subscribe(notify), onChange),
  }
}

/** Starts something that calls back at once and after each change, and passes on only the later calls. */
function afterStart(start: (notify: () => void) => () => void, onChange: () => void): () => void {
  let hasStarted = false
  const stop = start(() => {
    if (hasStarted) untracked(onChange)
  })
  hasStarted = true
  return stop
}

/**
 * Runs `read`, which must not throw, once. Until stopped, it then calls `onChange` when `source`, or another
 * readable that was read, changes. It never runs `read` again, so that a framework with its own tracking can.
 */
export function trackOnce(source: Readable<unknown>, read: () => void, onChange: () => void): () => void {
  let hasRun = false
  const stopSource = source instanceof Source ? undefined : source.subscribe(() => hasRun && onChange())
  const stopGraph = effect(() => (hasRun ? untracked(onChange) : read()))
  hasRun = true
  return () => {
    stopGraph()
    stopSource?.()
  }
}
