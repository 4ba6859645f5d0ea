// The graph's engine is @preact/signals-core, and this is the only module that imports it. An engine tracks
// only its own signals, so every copy of Selfsame in a realm uses the engine of the copy that loaded first.

import { shared } from '@selfsame/core/internal/realm'
import * as signals from '@preact/signals-core'
import type { ReadonlySignal, Signal, SignalOptions } from '@preact/signals-core'

export type { ReadonlySignal, Signal, SignalOptions }

/** Answers a read of `node` in the graph's place. `fn` is given if running it again yields the node's value. */
export type Replay = (node: ReadonlySignal<unknown>, fn?: () => unknown) => unknown

/** What the copies share. Fields may be added, never changed. */
interface Engine extends Pick<typeof signals, 'batch' | 'computed' | 'effect' | 'signal' | 'untracked'> {
  /** Set while a selector is run on past state. See hydration.ts. */
  replay: Replay | undefined
  beforeWrite: ((target: Signal<unknown>) => void) | undefined
}

const realm = shared as { engine?: Engine }
realm.engine ??= {
  batch: signals.batch,
  computed: signals.computed,
  effect: signals.effect,
  signal: signals.signal,
  untracked: signals.untracked,
  replay: undefined,
  beforeWrite: undefined,
}

export const { engine } = realm
export const { batch, effect, signal, untracked } = engine

/** The engine's `computed`. Its result is cached in the graph, so `fn` always reads the present state. */
export function computed<T>(fn: () => T, options?: SignalOptions<T>): ReadonlySignal<T> {
  return engine.computed(() => (engine.replay ? withReplay(undefined, fn) : fn()), options)
}

/** Reads a node that holds state. */
export function read<T>(node: ReadonlySignal<T>): T {
  return engine.replay ? (engine.replay(node) as T) : node.value
}

/** Runs `action` with its reads answered by `replay`, or by the graph if there is none. */
export function withReplay<T>(replay: Replay | undefined, action: () => T): T {
  const outer = engine.replay
  engine.replay = replay
  try {
    return action()
  } finally {
    engine.replay = outer
  }
}

// The engine compares with `!==`, to which NaN always changes and -0 never does. Signals hold these instead.
const NOT_A_NUMBER = {}
const NEGATIVE_ZERO = {}

/** `value` in the form that a signal holds. */
export function wrap(value: unknown): unknown {
  if (value !== value) return NOT_A_NUMBER
  return value === 0 && 1 / value < 0 ? NEGATIVE_ZERO : value
}

export function unwrap(held: unknown): unknown {
  if (typeof held !== 'object') return held
  if (held === NOT_A_NUMBER) return NaN
  return held === NEGATIVE_ZERO ? -0 : held
}

/** `stop`, made fit for `using`, as the engine's own are. */
export function disposable(stop: () => void): () => void {
  const { dispose } = Symbol as { dispose?: symbol }
  if (dispose) Reflect.set(stop, dispose, stop)
  return stop
}

/** Reads a signal only to depend on it. A minifier may drop a bare `signal.value`. */
export function dependOn(signal: { readonly value: unknown }): void {
  Reflect.get(signal, 'value')
}
