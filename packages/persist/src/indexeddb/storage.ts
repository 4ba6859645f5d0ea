import { invalidArgument } from '@selfsame/core/internal/checks'
import { slotKey } from '../slot.ts'
import type { PersistStorage } from '../types.ts'
import { Database } from './database.ts'
import { DatabaseSlot } from './slot.ts'
import { getWhole, putWhole, removeWhole } from './texts.ts'

const storages = new Map<string, PersistStorage>()

/**
 * A storage for `persist` in the IndexedDB database of this name, which it makes when it is first used. A save merges
 * inside one transaction, other tabs hear of it at once, and a registry's save writes only the entities near those that
 * changed. The three methods give and take whole texts, as for recovering a backup.
 *
 * @example
 * ```ts
 * indexedDbStorage('app') === indexedDbStorage('app') // => true
 * ```
 */
export function indexedDbStorage(name: string): PersistStorage {
  if (typeof name !== 'string' || !name) {
    throw invalidArgument("indexedDbStorage's name", 'a string that is not empty', name)
  }
  const storage = storages.get(name) ?? storageIn(new Database(name))
  storages.set(name, storage)
  return storage
}

function storageIn(database: Database): PersistStorage {
  const storage: PersistStorage = {
    getItem: (key) => database.use(false, (records) => getWhole(records, key)),
    setItem: (key, text) => database.use(true, (records) => putWhole(records, key, text)),
    removeItem: (key) => database.use(true, (records) => removeWhole(records, key)),
  }
  // Not enumerable, so that a copy with a method of its own, say to encrypt, is used through its methods.
  return Object.freeze(
    Object.defineProperty(storage, slotKey, { value: (key: string) => new DatabaseSlot(database, key) }),
  )
}
