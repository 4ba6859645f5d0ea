import { invalidArgument } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { lookupKey } from '@selfsame/equality/internal'
import { KeyIndex, type Keying } from './key-index.ts'
import type { Freezable } from '../types/freezable.ts'

/** What the set methods accept: a `Set`, a `Map`, or anything else with these three members. */
export interface SetLike<T> {
  readonly size: number
  has(value: T): boolean
  keys(): Iterator<T>
}

/** A `Set` that looks members up by value: what `FrozenSet`, `ValueSet` and a set's draft have in common. */
export class KeyedSet<T> extends Set<T> {
  #index: KeyIndex

  /** `source` is a set with the same keying to start as a copy of. Its members are not hashed again. */
  constructor(keying: Keying, source?: ReadonlySet<T>) {
    super()
    this.#index = new KeyIndex(keying)
    if (!source) return
    if (#index in source) {
      this.#index.copyFrom(source.#index)
      source.forEach((member) => super.add(member))
    } else source.forEach((member) => super.add(this.#index.claim(member) as T))
  }

  // A key may be given in any read-only form. The plain signature comes last, since types are inferred from that one.
  override has(member: T | Freezable<T>): boolean
  override has(member: T): boolean
  override has(member: T): boolean {
    return super.has(this.#index.lookUp(member) as T)
  }

  override add(member: T | Freezable<T>): this
  override add(member: T): this
  override add(member: T): this {
    return super.add(this.#index.claim(member) as T)
  }

  override delete(member: T | Freezable<T>): boolean
  override delete(member: T): boolean
  override delete(member: T): boolean {
    return super.delete(this.#index.lookUp(member, true) as T)
  }

  override clear(): void {
    this.#index = new KeyIndex(this.#index)
    super.clear()
  }

  /** The members of either set. */
  union<U>(other: SetLike<U>): Set<T | U> {
    return like(this, Array.from<unknown>(this).concat(Array.from(membersOf(other))))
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
    const added = Array.from(membersOf(other)).filter((member) => !this.has(member as T))
    return like(this, sift(this, other, false).concat(added))
  }

  /** Whether `other` has every member of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const isInOther = testOf(this, other)
    for (const member of this) if (!isInOther(member)) return false
    return true
  }

  /** Whether this set has every member of `other`. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    if (this.size < checked(other).size && !mayRepeat(this, other)) return false
    for (const member of membersOf(other)) if (!this.has(member as T)) return false
    return true
  }

  /** Whether the sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const isSmaller = this.size <= checked(other).size
    return isSmaller ? asksForNone(this, other) : hasNoneOf(this, other)
  }
}

function checked(other: SetLike<unknown>): SetLike<unknown> {
  if (typeof other?.has === 'function' && typeof other.keys === 'function' && other.size >= 0) return other
  throw invalidArgument("A set method's argument", 'a Set, or have size, has() and keys()', other)
}

function membersOf(other: SetLike<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => checked(other).keys() }
}

/** A set of the same sort as `set`, which looks members up in the same way. */
function like<S>(set: object, members: unknown[]): S {
  return (set as { [rebuildKey](members: unknown[]): S })[rebuildKey](members)
}

function isKeyedAlike(set: object, other: object): boolean {
  return Reflect.get(set, lookupKey) === Reflect.get(other, lookupKey)
}

/** Whether `other.has` answers for this member as `set` would. A native one does not for objects. */
function agreesOn(member: unknown, set: object, other: object): boolean {
  return isKeyedAlike(set, other) && (other instanceof KeyedSet || typeof member !== 'object')
}

/** Whether `other` may count as several members what `set` counts as one, so that its size proves nothing. */
function mayRepeat(set: object, other: object): boolean {
  if (!isKeyedAlike(set, other)) return true
  return !(other instanceof KeyedSet) && (other instanceof Set || other instanceof Map)
}

/** The test of whether `other` has a member, by the lights of `set`. `other` is copied only if it must be. */
function testOf(set: Set<unknown>, other: SetLike<unknown>): (member: unknown) => boolean {
  checked(other)
  let copy: Set<unknown> | undefined
  return (member) => {
    if (agreesOn(member, set, other)) return !!other.has(member)
    copy ??= like<Set<unknown>>(set, Array.from(membersOf(other)))
    return copy.has(member)
  }
}

/** The members that `other` has, or lacks. */
function sift(set: Set<unknown>, other: SetLike<unknown>, wanted: boolean): unknown[] {
  const isInOther = testOf(set, other)
  return Array.from(set).filter((member) => isInOther(member) === wanted)
}

function hasNoneOf(set: Set<unknown>, other: SetLike<unknown>): boolean {
  for (const member of membersOf(other)) if (set.has(member)) return false
  return true
}

/** `hasNoneOf`, by asking `other` about each member of `set`, for as long as its answers can be trusted. */
function asksForNone(set: Set<unknown>, other: SetLike<unknown>): boolean {
  for (const member of set) {
    if (!agreesOn(member, set, other)) return hasNoneOf(set, other)
    if (other.has(member)) return false
  }
  return true
}
