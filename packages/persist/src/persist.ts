import { ValueError } from '@selfsame/core'
import type { Freezable, Frozen } from '@selfsame/records'
import type { Registry } from '@selfsame/registry'
import type { IndexDefinitions } from '@selfsame/registry/internal'
import type { Store } from '@selfsame/selectors'
import { Mirror } from './mirror.ts'
import { checkPersistOptions, storageIn } from './options.ts'
import { sourceFor } from './sources/source-for.ts'
import type { PersistHandle, PersistOptions, PersistStoreOptions, StorageOrGetter } from './types.ts'

/**
 * Loads a store or a path from storage, and saves it after each change. With synchronous storage the state is
 * loaded when this returns. What other tabs save is merged in. Stored text that cannot be loaded is reported, and
 * kept. A later call for the same source, key and storage takes over from this one.
 *
 * @example
 * ```ts
 * const texts = new Map<string, string>()
 * const storage = {
 *   getItem: (key: string) => texts.get(key),
 *   setItem: (key: string, text: string) => texts.set(key, text),
 *   removeItem: (key: string) => texts.delete(key),
 * }
 * await persist(createStore(new Set(['dark'])), { key: 'flags', storage }).flush()
 *
 * const flags = createStore(new Set<string>())
 * persist(flags, { key: 'flags', storage })
 * flags.get().has('dark') // => true
 * ```
 */
export function persist<T>(
  store: Store<T>,
  options: PersistStoreOptions<NoInfer<T | Frozen<T> | Freezable<T>>, NoInfer<keyof NonNullable<T>>>,
): PersistHandle
/** Loads a keyed registry from storage, and saves it after each change, as the list of its entities. */
export function persist<T, K, Indexes extends IndexDefinitions<T>>(
  registry: Registry<T, K, Indexes>,
  options: PersistOptions<readonly NoInfer<T | Frozen<T> | Freezable<T>>[], StorageOrGetter>,
): PersistHandle
export function persist(given: unknown, givenOptions: PersistStoreOptions): PersistHandle {
  checkPersistOptions(givenOptions)
  const options = { ...givenOptions }
  const source = sourceFor(given)
  if (source.keyOf && (options.pick ?? options.omit)) {
    throw new ValueError('invalid-argument', 'A registry has no top-level keys to pick or omit')
  }
  const mirror = Mirror.for(source, storageIn(options), options)
  return Object.freeze({
    ready: mirror.start(),
    flush: () => mirror.flush(),
    stop() {
      // After a hot reload, the old module's clean-up may run later than the new module.
      if (mirror.options === options) mirror.stop()
    },
    unload: () => mirror.unload(),
    clear: () => mirror.clear(),
  })
}
