import { checkFunction } from '@selfsame/core/internal/checks'
import { derive } from './derive.ts'
import { shareDerived } from './derived-sharing.ts'
import { Keeper } from './keeper.ts'
import { type Readable, Source } from './source.ts'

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
  const keeper = new Keeper()
  return new Source(derive(fn, undefined, shareDerived, keeper, fn).get, keeper)
}
