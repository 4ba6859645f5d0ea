import {
  checkIterable,
  checkObject,
  flagsFrom,
  partsOf,
  rebuildKey,
  seal,
  within,
} from '@selfsame/core/internal'
import { equals } from '@selfsame/equality'
import { freeze } from '../frozen/freeze.ts'
import { KeyedMap } from './keyed-map.ts'
import { frozenError } from '../frozen/read-only.ts'

/**
 * A `Map` that cannot change, and looks keys up by value. Keys and values are deeply frozen.
 *
 * @example
 * ```ts
 * const names = new FrozenMap([[[0, 0], 'origin']])
 * names.with([1, 0], 'east').get([1, 0]) // => 'east'
 * ```
 */
export class FrozenMap<K, V> extends KeyedMap<K, V> {
  /** As with `new Map`, a later entry replaces the value of an equal key. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super({ lock: freeze })
    checkIterable("FrozenMap's entries", entries ?? [])
    let position = 0
    for (const entry of entries ?? []) {
      try {
        checkObject("FrozenMap's entry", entry)
        super.set(entry[0], freeze(entry[1]) as V)
      } catch (error) {
        throw within(error, position)
      }
      position++
    }
    seal(this, flagsFrom(partsOf(this, 'map')))
  }

  /** A copy in which `key` has this value. */
  with(key: K, value: V): FrozenMap<K, V> {
    return new FrozenMap([...this, [key, value]])
  }

  /** A copy without `key`, or this map if it has no such key. */
  without(key: K): FrozenMap<K, V> {
    return this.has(key) ? new FrozenMap([...this].filter((entry) => !equals(entry[0], key))) : this
  }

  /** Throws. Use `with`. */
  override set(): never {
    throw frozenError('set', 'map')
  }

  /** Throws. Use `without`. */
  override delete(): never {
    throw frozenError('delete', 'map')
  }

  /** Throws. */
  override clear(): never {
    throw frozenError('clear', 'map')
  }

  /** @internal */
  [rebuildKey](entries: [K, V][]): FrozenMap<K, V> {
    return new FrozenMap(entries)
  }
}
