import { checkIterable, within } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { flagsFrom, seal } from '@selfsame/core/internal/mark'
import { freeze } from '../frozen/freeze.ts'
import { passForNative } from './native-constructor.ts'
import { KeyedSet, type SetLike } from './keyed-set.ts'
import { frozenError } from '../frozen/read-only.ts'
import type { Freezable } from '../types.ts'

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
    super({ lock: freeze })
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
    sealed(this)
  }

  /** A copy with `member` added, or this set if it has it. */
  with(member: T | Freezable<T>): FrozenSet<T> {
    if (this.has(member)) return this
    const copy = unsealedSet(this)
    KeyedSet.prototype.add.call(copy, member)
    return sealed(copy)
  }

  /** A copy without `member`, or this set if it lacks it. */
  without(member: T | Freezable<T>): FrozenSet<T> {
    if (!this.has(member)) return this
    const copy = unsealedSet(this)
    KeyedSet.prototype.delete.call(copy, member)
    return sealed(copy)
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
  return Reflect.construct(KeyedSet, [{ lock: freeze }, set], FrozenSet) as FrozenSet<T>
}

function sealed<T>(set: FrozenSet<T>): FrozenSet<T> {
  return seal(set, flagsFrom(Array.from(set)))
}
