import { rebuildKey } from '@selfsame/core/internal/kinds'
import { seal } from '@selfsame/core/internal/mark'
import { persistenceOf } from '@selfsame/core/internal/parts'
import { unsealedMap } from '../frozen/collections.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'

type AnyMap = ReadonlyMap<unknown, unknown>

/** Makes a changed version of a frozen map, from frozen keys and values. */
export interface MapEditor {
  /** The entries as they are now. */
  readonly map: AnyMap
  set(key: unknown, value: unknown): void
  delete(key: unknown): void
  clear(): void
  /**
   * The keys, within the bounds if the map is sorted. As with a `Map`, one that is added further on is visited, and
   * one that is deleted is not.
   */
  keys(from?: unknown, to?: unknown): MapIterator<unknown>
  /** The frozen result, which has these flags unless it keeps its own. */
  seal(flagsFor: (map: AnyMap) => number): object
}

export function editorOf(map: AnyMap): MapEditor {
  return persistenceOf(map) ? new PersistentEditor(map as unknown as PersistentMap) : new CopyingEditor(map)
}

/** Copies a native map once, when it is first changed. */
class CopyingEditor implements MapEditor {
  map: AnyMap
  #isCopy = false

  constructor(map: AnyMap) {
    this.map = map
  }

  set(key: unknown, value: unknown): void {
    KeyedMap.prototype.set.call(this.#copy(), key, value)
  }

  delete(key: unknown): void {
    KeyedMap.prototype.delete.call(this.#copy(), key)
  }

  clear(): void {
    KeyedMap.prototype.clear.call(this.#copy())
  }

  keys(): MapIterator<unknown> {
    return this.#copy().keys()
  }

  seal(flagsFor: (map: AnyMap) => number): object {
    return seal(this.#copy(), flagsFor(this.map))
  }

  #copy(): AnyMap {
    if (!this.#isCopy) this.map = unsealedMap(this.map)
    this.#isCopy = true
    return this.map
  }
}

/** What a draft needs of a `SortedMap`. Importing the class would bundle its tree with every store. */
export interface PersistentMap extends AnyMap {
  at(position: number): [unknown, unknown] | undefined
  indexOf(key: unknown): number
  with(key: unknown, value: unknown): PersistentMap
  without(key: unknown): PersistentMap
  range(from?: unknown, to?: unknown): MapIterator<[unknown, unknown]>
  [rebuildKey](entries: []): PersistentMap
}

/** Goes from version to version of a persistent map. */
class PersistentEditor implements MapEditor {
  map: PersistentMap

  constructor(map: PersistentMap) {
    this.map = map
  }

  set(key: unknown, value: unknown): void {
    this.map = this.map.with(key, value)
  }

  delete(key: unknown): void {
    this.map = this.map.without(key)
  }

  clear(): void {
    this.map = this.map[rebuildKey]([])
  }

  *keys(from?: unknown, to?: unknown): MapIterator<unknown> {
    let version = this.map
    let entries = version.range(from, to)
    for (let step = entries.next(); !step.done; step = entries.next()) {
      const [key] = step.value
      yield key
      if (this.map === version) continue
      // Carry on in the new version, past the key that was just visited.
      version = this.map
      entries = version.range(key, to)
      if (version.has(key)) entries.next()
    }
  }

  seal(): object {
    return this.map
  }
}
