import { invalidArgument } from '@selfsame/core/internal/checks'
import { kindOf } from '@selfsame/core/internal/kinds'
import { session } from './recording/session.ts'
import { sourceFor } from './sources/source-for.ts'

/** A store, path or other readable; a registry; a memoised function; or a selector from `createSelector`. */
type Inspectable =
  | { get(): unknown; subscribe(listener: never): unknown }
  | { replaceAll(items: never): void }
  | { stats(): unknown }
  | { recomputations(): number }

/**
 * Records what happens to stores, registries, readables and memoised functions, for the panel of `mountDevtools`.
 * Each is shown under its key, and takes the place of an earlier one of that name. Returns the function that stops
 * the recording of these, and forgets it.
 *
 * @example
 * ```ts
 * const cart = createStore({ items: ['tea'] })
 * const count = cart.select((state) => state.items.length)
 * const stop = inspect({ cart, count })
 * stop()
 * ```
 */
export function inspect(sources: Readonly<Record<string, Inspectable>>): () => void {
  if (kindOf(sources) !== 'object') {
    throw invalidArgument(
      "inspect's argument",
      'an object that names each source, such as { store }',
      sources,
    )
  }
  const added = Object.entries(sources).map(([name, given]) => sourceFor(name, given))
  for (const source of added) session.add(source)
  return () => {
    for (const source of added.splice(0)) session.remove(source)
  }
}
