// Frozen maps and sets may hold each other, and the walk makes both, so they are tied together here.
import { checkIterable, checkObject, within } from '@selfsame/core/internal/checks'
import { type ContainerKind, rebuildKey, shapeOf } from '@selfsame/core/internal/kinds'
import { FROZEN, PLAIN, SETTLED, flagsFrom, flagsOf, seal } from '@selfsame/core/internal/mark'
import { pairUp, partsOf, persistenceOf } from '@selfsame/core/internal/parts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { KeyedSet, type SetLike } from '../keyed/keyed-set.ts'
import { passForNative } from '../keyed/native-constructor.ts'
import type { Freezable } from '../types/freezable.ts'
import { collapsed } from './ancestors.ts'
import { frozenError } from './read-only.ts'
import { type Freezing, freezePart, lockRecord } from './walk.ts'

/** A walk that reuses parts with these flags, and `also` gives others to its plain copies. */
export function startFreezing(reuse: number, also = 0, tables?: Freezing['tables']): Freezing {
  const grants = SETTLED | PLAIN | also
  return {
    reuse,
    grants,
    tables,
    ancestors: undefined,
    steps: 0,
    flags: SETTLED,
    copies: undefined,
    frozenFrom,
  }
}

/** `freeze`, for the classes that its type is made of. */
export function frozen(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || flagsOf(value) & FROZEN) return value
  return freezePart(value, undefined, startFreezing(FROZEN))
}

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
    super({ lock: frozen })
    checkIterable("FrozenMap's entries", entries ?? [])
    let position = 0
    for (const entry of entries ?? []) {
      try {
        checkObject("FrozenMap's entry", entry)
        super.set(entry[0], frozen(entry[1]) as V)
      } catch (error) {
        throw within(error, position)
      }
      position++
    }
    sealedMap(this)
  }

  /** A copy in which `key` has this value. */
  with(key: K | Freezable<K>, value: V): FrozenMap<K, V> {
    const copy = unsealedMap(this)
    KeyedMap.prototype.set.call(copy, key, frozen(value))
    return sealedMap(copy)
  }

  /** A copy without `key`, or this map if it has no such key. */
  without(key: K | Freezable<K>): FrozenMap<K, V> {
    if (!this.has(key)) return this
    const copy = unsealedMap(this)
    KeyedMap.prototype.delete.call(copy, key)
    return sealedMap(copy)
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
  return Reflect.construct(KeyedMap, [{ lock: frozen }, map], FrozenMap) as FrozenMap<K, V>
}

function sealedMap<K, V>(map: FrozenMap<K, V>): FrozenMap<K, V> {
  return seal(map, flagsFrom(partsOf(map, 'map')))
}

/**
 * A `Set` that cannot change, and looks members up by value. Members are deeply frozen.
 *
 * @example
 * ```ts
 * new FrozenSet([{ x: 1 }]).has({ x: 1 }) // => true
 * ```
 */
export class FrozenSet<T> extends KeyedSet<T> {
  // The inherited methods, which return a set of this class.
  declare union: <U>(other: SetLike<U>) => FrozenSet<T | U>
  declare intersection: <U>(other: SetLike<U>) => FrozenSet<T & U>
  declare difference: <U>(other: SetLike<U>) => FrozenSet<T>
  declare symmetricDifference: <U>(other: SetLike<U>) => FrozenSet<T | U>

  constructor(members?: Iterable<T> | null) {
    super({ lock: frozen })
    checkIterable("FrozenSet's members", members ?? [])
    let position = 0
    for (const member of members ?? []) {
      try {
        super.add(member)
      } catch (error) {
        throw within(error, position)
      }
      position++
    }
    sealedSet(this)
  }

  /** A copy with `member` added, or this set if it has it. */
  with(member: T | Freezable<T>): FrozenSet<T> {
    if (this.has(member)) return this
    const copy = unsealedSet(this)
    KeyedSet.prototype.add.call(copy, member)
    return sealedSet(copy)
  }

  /** A copy without `member`, or this set if it lacks it. */
  without(member: T | Freezable<T>): FrozenSet<T> {
    if (!this.has(member)) return this
    const copy = unsealedSet(this)
    KeyedSet.prototype.delete.call(copy, member)
    return sealedSet(copy)
  }

  /** Throws. Use `with`. */
  override add(): never {
    throw frozenError('add', 'set')
  }

  /** Throws. Use `without`. */
  override delete(): never {
    throw frozenError('delete', 'set')
  }

  /** Throws. */
  override clear(): never {
    throw frozenError('clear', 'set')
  }

  /** @internal */
  [rebuildKey](members: T[]): FrozenSet<T> {
    return new FrozenSet(members)
  }
}

passForNative(FrozenSet, Set)

/** A copy of a frozen set that is yet to be sealed. Until then, `KeyedSet`'s own methods can change it. */
export function unsealedSet<T>(set: ReadonlySet<T>): FrozenSet<T> {
  return Reflect.construct(KeyedSet, [{ lock: frozen }, set], FrozenSet) as FrozenSet<T>
}

function sealedSet<T>(set: FrozenSet<T>): FrozenSet<T> {
  return seal(set, flagsFrom(Array.from(set)))
}

/** A frozen map, set or record like `like`, from frozen parts. */
export function frozenFrom(like: object, kind: ContainerKind, parts: unknown[], mayMerge: boolean): object {
  if (kind === 'record') return lockRecord(shapeOf(like).rebuild(like, parts))
  const entries = kind === 'map' && pairUp(parts)
  const keys = entries ? entries.map(([key]) => key) : parts
  const result = entries ? frozenMapLike(like, entries) : new FrozenSet(parts)
  if (result.size === keys.length || (mayMerge && !entries)) return result
  const seen = new KeyedSet({ lock: frozen })
  throw collapsed(keys.findIndex((key, position) => seen.add(key).size === position))
}

function frozenMapLike(like: object, entries: [unknown, unknown][]): ReadonlyMap<unknown, unknown> {
  if (!persistenceOf(like)) return new FrozenMap(entries)
  return (like as { [rebuildKey](entries: unknown): ReadonlyMap<unknown, unknown> })[rebuildKey](entries)
}
