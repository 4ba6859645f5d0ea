import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import type { Freezable, Frozen } from '@selfsame/records'
import type { Registry } from '@selfsame/registry'
import type { IndexDefinitions } from '@selfsame/registry/internal'
import type { Store } from '@selfsame/selectors'
import { Mirror } from './mirror.ts'
import { sourceFor } from './sources.ts'
import type { PersistOptions, Persistence } from './types.ts'

/**
 * Loads a store or a path from storage, and saves it after each change. With synchronous storage the state is
 * loaded when this returns. Stored text that cannot be loaded is reported, and never lost.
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
  options: PersistOptions<NoInfer<T | Frozen<T> | Freezable<T>>>,
): Persistence
/** Loads a keyed registry from storage, and saves it after each change, as the list of its entities. */
export function persist<T, K, Indexes extends IndexDefinitions<T>>(
  registry: Registry<T, K, Indexes>,
  options: PersistOptions<readonly NoInfer<T | Frozen<T> | Freezable<T>>[]>,
): Persistence
export function persist(source: unknown, options: PersistOptions): Persistence {
  checkPersistOptions(options)
  const mirror = new Mirror(sourceFor(source), { ...options })
  return Object.freeze({ ready: mirror.ready, flush: () => mirror.flush(), stop: () => mirror.stop() })
}

function checkPersistOptions(options: PersistOptions): void {
  checkOptions('persist', options, ['key', 'storage', 'codec', 'version', 'migrate', 'parse', 'onError'])
  const { key, storage, codec, version = 0, migrate, parse, onError } = options
  if (typeof key !== 'string' || !key)
    throw invalidArgument("persist's key", 'a string that is not empty', key)
  checkMethods('storage', storage, ['getItem', 'setItem', 'removeItem'])
  if (codec !== undefined) checkMethods('codec', codec, ['stringify', 'parse'])
  if (!Number.isSafeInteger(version) || version < 0) {
    throw invalidArgument("persist's version", 'a whole number, 0 or more', version)
  }
  if (migrate !== undefined) checkFunction("persist's migrate", migrate)
  if (parse !== undefined && typeof parse !== 'function' && !('~standard' in Object(parse))) {
    throw invalidArgument("persist's parse", 'a function or a Standard Schema', parse)
  }
  if (onError !== undefined) checkFunction("persist's onError", onError)
}

function checkMethods(option: string, value: unknown, names: readonly string[]): void {
  const methods = Object(value) as Record<string, unknown>
  if (names.every((name) => typeof methods[name] === 'function')) return
  throw invalidArgument(`persist's ${option}`, `an object with the methods ${names.join(', ')}`, value)
}
