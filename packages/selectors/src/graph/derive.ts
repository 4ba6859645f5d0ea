import { isThenable } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { explainRead } from './cycles.ts'
import { type ReadonlySignal, engine, unwrap, withReplay, wrap } from './engine.ts'
import type { Keeper } from './keeper.ts'
import { dependOnSettling } from './suspense.ts'

export interface Derived<T> {
  readonly get: () => T
  readonly node: ReadonlySignal<unknown>
  readonly keeper: Keeper | undefined
  /** How many of its runs have thrown. */
  failures: number
}

/**
 * A node of the graph that holds `merge(previous result, fn())`. `fn` must change nothing: hydration also
 * runs it outside the graph, on past state. The devtools name it after `label`.
 */
export function derive<T>(
  fn: () => T,
  value: unknown,
  merge: (previous: unknown, next: T) => unknown,
  keeper?: Keeper,
  label?: (...args: never[]) => unknown,
): Derived<T> {
  // What `fn` last threw, to tell it from the engine's own error for a cycle.
  let thrown: unknown
  function compute(): unknown {
    if (engine.replay) return withReplay(undefined, compute)
    try {
      const result = fn()
      const previous = value
      // A primitive has no parts to share, and only a falsy one needs wrapping. Chains of them feel each step saved.
      value = typeof result === 'object' && result !== previous ? merge(previous, result) : result
      shared.inspector?.ran(previous, value, label, keeper && get)
      return value || wrap(value)
    } catch (error) {
      thrown = error
      derived.failures++
      if (isThenable(error)) dependOnSettling(error)
      throw error
    }
  }
  // Not engine.ts's `computed`, which would take one more stack frame for each link of a chain.
  const node = engine.computed(compute, keeper)

  function get(): T {
    if (engine.replay) return engine.replay(node, fn) as T
    try {
      return unwrap(node.value) as T
    } catch (error) {
      throw error === thrown ? error : explainRead(error, label ?? fn)
    }
  }
  const derived = { get, node, keeper, failures: 0 }
  return derived
}
