import { checkFunction, invalidArgument } from '@selfsame/core/internal/checks'
import { shareDerived } from './derived-sharing.ts'
import { type Signal, computed, signal, untracked, unwrap, wrap } from './engine.ts'
import { readsSeveral } from './engine-internals.ts'
import { Feed } from './feed.ts'
import { type Hydration, replayHydration } from './hydration.ts'
import { onChanges } from './seats.ts'
import { selectFrom } from './selection.ts'
import { type Readable, Source, feedKey } from './source.ts'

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
  const input = mirror ? new Feed({ get: () => unwrap(mirror.value) as S }) : feedOf(source as Source<S>)
  const feed = selectFrom(input, selector, previous)
  let isCatchingUp = false

  function get(): T {
    if (mirror) catchUp(mirror)
    return untracked(feed.subject.get)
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
    function check(): void {
      if (!isCatchingUp) onChange()
    }
    const leave = feed.join({ check }, false)
    return () => {
      leave()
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

/** The feeds of sources that have none of their own, such as a `computed` list that each row selects from. */
const feeds = new WeakMap<object, Feed>()

function feedOf<T>(source: Source<T>): Feed<T> {
  const known = source[feedKey]() ?? (feeds.get(source) as Feed<T> | undefined)
  if (known) return known
  const feed = new Feed({ get: source.get })
  feeds.set(source, feed)
  return feed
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
 * Runs `read`, which must read `source` and not throw, once. Until stopped, it then calls `onChange` when `source`, or another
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
  const isStale = (): boolean => staleness.peek()
  function check(): void {
    if (isStale()) onChange()
  }
  isStale()
  const feed = source instanceof Source && !readsSeveral(staleness) ? source[feedKey]() : undefined
  const stopGraph = feed?.join({ check }, false) ?? onChanges(() => staleness.value, onChange)
  return {
    isStale,
    stop() {
      stopGraph()
      stopSource?.()
    },
  }
}
