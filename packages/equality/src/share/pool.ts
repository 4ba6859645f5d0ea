import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { addTo, partsOf } from '@selfsame/core/internal/parts'
import { hashWith, startHashing } from '../hash/hash.ts'
import { term } from '../hash/mix.ts'
import { type Matching, WIDE } from './identical.ts'
import type { Reserved } from './places.ts'

// Values that hash alike yet will not do are rare: they differ in key order, say. Trying only so many keeps `share`
// linear when they are not.
const MOST_TRIES = 64

/** Comparing with so few is cheaper than hashing, and stops at the first difference. */
const WORTH_HASHING = 4

/** Objects that are found by value, each at most once. */
export class Pool {
  /** The members not yet hashed, grouped by a sketch. Most groups are never asked for, and so never hashed. */
  readonly #unhashed = new Map<number, object[]>()
  /** The others, last first, so that the earliest is the cheapest to take out. */
  readonly #hashed = new Map<number, object[]>()
  readonly #hashing = startHashing()
  readonly #listed: Matching['listed']

  constructor(members: Iterable<object>, listed: Matching['listed']) {
    this.#listed = listed
    for (const member of members) addTo(this.#unhashed, sketchOf(member, listed), member)
    for (const group of this.#unhashed.values()) group.reverse()
  }

  /** Takes out the first member that is like `value` and `fits`. Those that are `gone` are dropped on the way. */
  take(value: object, fits: (member: object) => boolean, gone: Reserved): object | undefined {
    const group = this.#groupFor(value)
    if (!group) return undefined
    for (let at = group.length - 1, tries = 0; at >= 0 && tries < MOST_TRIES; at--) {
      if (gone.has(group[at])) group.splice(at, 1)
      else if (fits(group[at])) return group.splice(at, 1)[0]
      else tries++
    }
    return undefined
  }

  #groupFor(value: object): object[] | undefined {
    const sketch = sketchOf(value, this.#listed)
    const group = this.#unhashed.get(sketch)
    if (group !== HASHED) {
      if (!group || group.length <= WORTH_HASHING) return group
      for (const member of group) addTo(this.#hashed, this.#hash(member), member)
      this.#unhashed.set(sketch, HASHED)
    }
    return this.#hashed.get(this.#hash(value))
  }

  #hash(value: object): number {
    // A record's own hash leaves out its uncompared fields.
    return hashWith(kindOf(value) === 'record' ? partsOf(value, 'record') : value, this.#hashing)
  }
}

/** Stands for a group whose members have been hashed. */
const HASHED: object[] = []

/** A number that identical values share, from no more than their own numbers and the lengths of their strings. */
function sketchOf(value: object, listed: Matching['listed']): number {
  const kind = kindOf(value)
  if (kind !== 'object') return kind === 'array' ? (value as unknown[]).length : -kind.length
  if ((listed?.get(value)?.length ?? 0) >= WIDE) return WIDE
  let sketch = 0
  let count = 0
  for (const key in value) {
    if (++count === WIDE) return WIDE
    const part = (value as Dictionary)[key]
    if (typeof part === 'number') sketch = term(sketch, part | 0)
    else sketch = term(sketch, typeof part === 'string' ? part.length : 0)
  }
  return sketch >> 2
}
