import { invalidArgument, rebuildKey } from '@selfsame/core/internal'
import { lookupKey } from '@selfsame/equality/internal'
import { KeyIndex, type Keying } from './key-index.ts'

/** What the set methods accept: a `Set`, a `Map`, or anything else with these three members. */
export interface SetLike<T> {
  readonly size: number
  has(value: T): boolean
  keys(): Iterator<T>
}

/** A `Set` that looks members up by value: what `FrozenSet`, `ValueSet` and a set's draft have in common. */
export class KeyedSet<T> extends Set<T> {
  #index: KeyIndex

  constructor(keying: Keying) {
    super()
    this.#index = new KeyIndex(keying)
  }

  override has(member: T): boolean {
    return super.has(this.#index.lookUp(member) as T)
  }

  override add(member: T): this {
    return super.add(this.#index.claim(member) as T)
  }

  override delete(member: T): boolean {
    return super.delete(this.#index.lookUp(member, true) as T)
  }

  override clear(): void {
    this.#index = new KeyIndex(this.#index)
    super.clear()
  }

  /** The members of either set. */
  union<U>(other: SetLike<U>): Set<T | U> {
    return like(this, [...this, ...membersOf(other)])
  }

  /** The members of both sets, in this one's order. */
  intersection<U>(other: SetLike<U>): Set<T & U> {
    return like(this, sift(this, other, true))
  }

  /** The members of this set that `other` lacks. */
  difference<U>(other: SetLike<U>): Set<T> {
    return like(this, sift(this, other, false))
  }

  /** The members of exactly one of the sets. */
  symmetricDifference<U>(other: SetLike<U>): Set<T | U> {
    const added = membersOf(other).filter((member) => !this.has(member as T))
    return like(this, [...sift(this, other, false), ...added])
  }

  /** Whether `other` has every member of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return !sift(this, other, false).length
  }

  /** Whether this set has every member of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return membersOf(other).every((member) => this.has(member as T))
  }

  /** Whether the sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return !sift(this, other, true).length
  }
}

function checked(other: SetLike<unknown>): SetLike<unknown> {
  if (typeof other?.has === 'function' && typeof other.keys === 'function' && other.size >= 0) return other
  throw invalidArgument("A set method's argument", 'a Set, or have size, has() and keys()', other)
}

function membersOf(other: SetLike<unknown>): unknown[] {
  return [...{ [Symbol.iterator]: () => checked(other).keys() }]
}

/** A set of the same sort as `set`, which looks members up in the same way. */
function like<S>(set: object, members: unknown[]): S {
  return (set as { [rebuildKey](members: unknown[]): S })[rebuildKey](members)
}

/** The members that `other` has, or lacks, by the lights of `set`. */
function sift(set: Set<unknown>, other: SetLike<unknown>, wanted: boolean): unknown[] {
  const isAlike = Reflect.get(set, lookupKey) === Reflect.get(checked(other), lookupKey)
  let copy: Set<unknown> | undefined
  return [...set].filter((member) => {
    // `other` is copied only if its own `has` might answer differently, as a native one does for objects.
    const agrees = isAlike && (other instanceof KeyedSet || typeof member !== 'object')
    return (agrees ? other : (copy ??= like<Set<unknown>>(set, membersOf(other)))).has(member) === wanted
  })
}
