import { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import type { PersistStoreOptions, PersistStorage } from './types.ts'

const CALLBACKS = ['migrate', 'adopt', 'onConflict', 'onClear', 'onError'] as const
const NAMES = ['key', 'storage', 'codec', 'version', 'parse', 'pick', 'omit', ...CALLBACKS]
const STORAGE_METHODS = ['getItem', 'setItem', 'removeItem']

export function checkPersistOptions(options: PersistStoreOptions): void {
  checkOptions('persist', options, NAMES)
  const { key, storage, codec, version = 0, parse, pick, omit } = options
  if (typeof key !== 'string' || !key)
    throw invalidArgument("persist's key", 'a string that is not empty', key)
  if (typeof storage !== 'function') checkMethods('storage', storage, STORAGE_METHODS)
  if (codec !== undefined) checkMethods('codec', codec, ['stringify', 'parse'])
  if (!Number.isSafeInteger(version) || version < 0) {
    throw invalidArgument("persist's version", 'a whole number, 0 or more', version)
  }
  if (parse !== undefined && typeof parse !== 'function' && !('~standard' in Object(parse))) {
    throw invalidArgument("persist's parse", 'a function or a Standard Schema', parse)
  }
  for (const name of CALLBACKS)
    if (options[name] !== undefined) checkFunction(`persist's ${name}`, options[name])
  for (const [name, keys] of Object.entries({ pick, omit })) {
    if (keys !== undefined && !Array.isArray(keys))
      throw invalidArgument(`persist's ${name}`, 'a list of keys', keys)
  }
  if (pick && omit)
    throw new ValueError('invalid-argument', 'persist was given both pick and omit', { advice: 'Keep one.' })
}

/** The storage itself. If the function for it fails, as in a browser that blocks storage, each use tries again. */
export function storageIn({ storage }: PersistStoreOptions): PersistStorage {
  if (typeof storage !== 'function' || 'getItem' in storage) return storage as PersistStorage
  const find = (): PersistStorage => {
    const found = storage()
    checkMethods('storage', found, STORAGE_METHODS)
    return found
  }
  try {
    return find()
  } catch {
    return {
      getItem: (key) => find().getItem(key),
      setItem: (key, text) => find().setItem(key, text),
      removeItem: (key) => find().removeItem(key),
    }
  }
}

function checkMethods(option: string, value: unknown, names: readonly string[]): void {
  const methods = Object(value) as Record<string, unknown>
  if (names.every((name) => typeof methods[name] === 'function')) return
  throw invalidArgument(`persist's ${option}`, `an object with the methods ${names.join(', ')}`, value)
}
