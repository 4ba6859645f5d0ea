import { checkFunction, isThenable } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { explainRead } from './cycles.ts'
import { engine, unwrap, withReplay, wrap } from './engine.ts'
import { shareDerived } from './derived-sharing.ts'
import { Keeper, type Readable, Source } from './source.ts'
import { dependOnSettling } from './suspense.ts'

/**
 * A value derived from other readables, computed when it is read and only if they have changed. Each result
 * goes through `share`: an unchanged one notifies nobody, and a changed one keeps its unchanged parts.
 *
 * @example
 * ```ts
 * const count = createStore(2)
 * const parity = computed(() => ({ even: count.get() % 2 === 0 }))
 * const before = parity.get()
 * count.set(4)
 * parity.get() === before // => true
 * ```
 */
export function computed<T>(fn: () => T): Readable<T> {
  checkFunction("computed's argument", fn)
  return derive(fn, fn)
}

/** `computed(fn)`, which the devtools name after `label`. */
export function derive<T>(fn: () => T, label: (...args: never[]) => unknown): Readable<T> {
  const keeper = new Keeper()
  return new Source(derivedGetter(fn, undefined, shareDerived, keeper, label), keeper)
}

/**
 * Reads a node of the graph that holds `merge(previous result, fn())`. `fn` must change nothing: hydration also
 * runs it outside the graph, on past state.
 */
export function derivedGetter<T>(
  fn: () => T,
  value: unknown,
  merge: (previous: unknown, next: T) => unknown,
  keeper?: Keeper,
  label?: (...args: never[]) => unknown,
): () => T {
  // What `fn` last threw, to tell it from the engine's own error for a cycle.
  let thrown: unknown
  function compute(): unknown {
    if (engine.replay) return withReplay(undefined, compute)
    try {
      const result = fn()
      const previous = value
      // A primitive has no parts to share, and only a falsy one needs wrapping. Chains of them feel each step saved.
      value = typeof result === 'object' && result !== previous ? merge(previous, result) : result
      shared.inspector?.ran(previous, value, label, get)
      return value || wrap(value)
    } catch (error) {
      thrown = error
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
      throw error === thrown ? error : explainRead(error, fn)
    }
  }
  return get
}
