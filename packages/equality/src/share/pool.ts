import { type Dictionary, type Kind, isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { HELD, flagsOf, recognise } from '@selfsame/core/internal/mark'
import { addTo, partsOf, persistenceOf } from '@selfsame/core/internal/parts'
import { term } from '../hash/mix.ts'
import type { Edit } from './edits.ts'
import { hashWith, startHashing } from '../hash/hash.ts'
import { type Matching, identical } from './identical.ts'

// Values that hash alike yet are not identical are rare: they differ in key order, say. Trying only so many
// keeps `share` linear when they are not.
const MOST_TRIES = 64

/** So many parts are too few to be worth leaving any out. */
export const FEW = 100

/**
 * The parts of a previous value in which `share` looks for the ones that moved: all that lost their place, and
 * of the rest a number in proportion to the change. So a small update makes a small pool.
 */
export class Pool {
  readonly #previous: unknown
  readonly #byReference: Matching['byReference']
  readonly #members = new Set<unknown>()
  /** The members not yet hashed, grouped by a sketch. Most groups are never asked for, and so never hashed. */
  readonly #unhashed = new Map<number, object[]>()
  readonly #hashed = new Map<number, object[]>()
  readonly #hashing = startHashing()
  /** Every part of the previous value, and every writable part, once asked for. */
  #all: Set<unknown> | undefined
  #writable: Set<unknown> | undefined
  /** Whether a search has passed over a large map. Whatever has been in a store is then taken to be in it. */
  #isPartial = false

  constructor(previous: unknown, edits: readonly Edit[], byReference: Matching['byReference']) {
    this.#byReference = byReference
    this.#previous = previous
    const lost = new Set([previous])
    for (const edit of edits) {
      if (edit.old) this.#members.add(edit.old)
      for (const part of edit.lost) lost.add(part)
    }
    gather(lost, (part) => !this.#members.has(part))
    for (const part of lost) this.#members.add(part)
    const most = this.#members.size + FEW + 4 * edits.length
    gather(this.#members, (part, kind) => fitsIn(part, kind, most), most)
    for (const part of this.#members)
      if (typeof part === 'object' && part) addTo(this.#unhashed, sketchOf(part), part)
  }

  /** Whether `value` is itself in the pool. */
  has(value: object): boolean {
    return this.#members.has(value)
  }

  /** Whether `value` is itself anywhere in the previous value. That takes a search, the first time. */
  holdsAnywhere(value: object): boolean {
    if (Object.isFrozen(value)) {
      this.#all ??= this.#search(() => true)
      return this.#all.has(value) || (this.#isPartial && !!(flagsOf(value) & HELD))
    }
    this.#writable ??= this.#search((part) => !recognise(part))
    return this.#writable.has(value)
  }

  #search(isOpen: (part: object) => boolean): Set<unknown> {
    return gather(new Set([this.#previous]), (part) => {
      if (isSearched(part)) return isOpen(part)
      this.#isPartial = true
      return false
    })
  }

  /** A member that can stand in for `value`. */
  find(value: object): object | undefined {
    const group = this.#unhashed.get(sketchOf(value))
    if (!group) return undefined
    for (const part of group.splice(0)) addTo(this.#hashed, this.#hash(part), part)
    return this.#hashed
      .get(this.#hash(value))
      ?.find((part, tries) => tries < MOST_TRIES && identical(part, value, this.#byReference))
  }

  #hash(value: object): number {
    // A record's own hash leaves out its uncompared fields.
    return hashWith(kindOf(value) === 'record' ? partsOf(value, 'record') : value, this.#hashing)
  }
}

/** A large persistent map is not searched, since a change to one must not cost its size. */
function isSearched(part: object): boolean {
  return !persistenceOf(part) || (part as ReadonlyMap<unknown, unknown>).size <= FEW
}

/** The objects whose keys were once found too many to search, and are slow even to count. */
const wide = new WeakSet<object>()

/** Whether a container has at most so many parts. To search only the start of a larger one would be little use. */
function fitsIn(container: object, kind: Kind, most: number): boolean {
  if (kind === 'array') return (container as unknown[]).length <= most
  if (kind === 'map' || kind === 'set') return (container as Set<unknown>).size <= most
  if (wide.has(container)) return false
  const count = Object.keys(container).length
  if (count > 10 * FEW) wide.add(container)
  return count <= most
}

/** Adds to `found` the objects inside those of its members that `isOpen` picks, breadth first, up to `most`. */
function gather(
  found: Set<unknown>,
  isOpen: (part: object, kind: Kind) => boolean,
  most = Infinity,
): Set<unknown> {
  for (const part of found) {
    const kind = kindOf(part)
    if (!isContainer(kind) || !isOpen(part as object, kind)) continue
    for (const child of partsOf(part as object, kind)) {
      if (typeof child === 'object') found.add(child)
      if (found.size > most) return found
    }
  }
  return found
}

/** A number that identical values share, from no more than their own numbers and the lengths of their strings. */
function sketchOf(value: object): number {
  const kind = kindOf(value)
  if (kind !== 'object') return kind === 'array' ? (value as unknown[]).length : -kind.length
  let sketch = 0
  for (const key in value) {
    const part = (value as Dictionary)[key]
    if (typeof part === 'number') sketch = term(sketch, part | 0)
    else sketch = term(sketch, typeof part === 'string' ? part.length : 0)
  }
  return sketch >> 2
}
