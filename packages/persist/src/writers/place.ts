import { weakRef } from '@selfsame/core/internal/realm'
import { TaskQueue } from '../tasks.ts'
import type { PersistStorage } from '../types.ts'

/** What a writer hears from the others of its key. */
export interface Listener {
  /** The key may have been written to. `text` is what was written, where that is known. */
  onSaved(text?: string, isInPage?: boolean): void
  onCleared(): void
}

/** One key of one storage, as the writers in this page share it. Their loads and saves take turns. */
export class Place {
  readonly tasks: TaskQueue = new TaskQueue()
  readonly #listeners = new Set<{ deref(): Listener | undefined }>()

  /** Returns the function that stops it. The listener is held weakly, since a storage may outlive many sources. */
  watch(listener: Listener): () => void {
    const reference = typeof WeakRef === 'function' ? weakRef(listener) : { deref: () => listener }
    this.#listeners.add(reference)
    return () => void this.#listeners.delete(reference)
  }

  others(own: Listener): Listener[] {
    for (const reference of this.#listeners) if (!reference.deref()) this.#listeners.delete(reference)
    return Array.from(this.#listeners, (reference) => reference.deref()!).filter((each) => each !== own)
  }
}

const places = new WeakMap<PersistStorage, Map<string, Place>>()
const literals = new WeakMap<object, PersistStorage>()

export function placeFor(given: PersistStorage, key: string): Place {
  const storage = firstLike(given)
  const byKey = places.get(storage) ?? new Map<string, Place>()
  const place = byKey.get(key) ?? new Place()
  places.set(storage, byKey)
  byKey.set(key, place)
  return place
}

/** A storage written inline, as `{ getItem: get, setItem: set, removeItem: del }`, is a new object at each call. */
function firstLike(storage: PersistStorage): PersistStorage {
  const { getItem } = storage as { getItem: object }
  if (!Object.hasOwn(storage, 'getItem')) return storage
  const first = literals.get(getItem) ?? storage
  literals.set(getItem, first)
  const names = [...Object.keys(first), ...Object.keys(storage)] as (keyof PersistStorage)[]
  return names.every((name) => first[name] === storage[name]) ? first : storage
}
