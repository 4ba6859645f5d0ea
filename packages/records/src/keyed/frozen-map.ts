import { checkIterable, checkObject, within } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { flagsFrom, seal } from '@selfsame/core/internal/mark'
import { partsOf } from '@selfsame/core/internal/parts'
import { freeze } from '../frozen/freeze.ts'
import { passForNative } from './native-constructor.ts'
import { KeyedMap } from './keyed-map.ts'
import { frozenError } from '../frozen/read-only.ts'
import type { Freezable } from '../types.ts'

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
    sealed(this)
  }

  /** A copy in which `key` has this value. */
  with(key: K | Freezable<K>, value: V): FrozenMap<K, V> {
    const copy = unsealedMap(this)
    KeyedMap.prototype.set.call(copy, key, freeze(value))
    return sealed(copy)
  }

  /** A copy without `key`, or this map if it has no such key. */
  without(key: K | Freezable<K>): FrozenMap<K, V> {
    if (!this.has(key)) return this
    const copy = unsealedMap(this)
    KeyedMap.prototype.delete.call(copy, key)
    return sealed(copy)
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

passForNative(FrozenMap, Map)
// MobX refuses every subclass of Map, by the length of its prototype chain, but copies a map that has this mark.
// The mark does not make `isObservable` true.
Object.defineProperty(FrozenMap.prototype, 'isMobXObservableMap', { value: true })

/** A copy of a frozen map that is yet to be sealed. Until then, `KeyedMap`'s own methods can change it. */
export function unsealedMap<K, V>(map: ReadonlyMap<K, V>): FrozenMap<K, V> {
  return Reflect.construct(KeyedMap, [{ lock: freeze }, map], FrozenMap) as FrozenMap<K, V>
}

function sealed<K, V>(map: FrozenMap<K, V>): FrozenMap<K, V> {
  return seal(map, flagsFrom(partsOf(map, 'map')))
}
