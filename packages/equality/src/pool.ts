import {
  type Dictionary,
  addTo,
  isContainer,
  kindOf,
  partsOf,
  recognise,
  term,
} from '@selfsame/core/internal'
import { hashWith, startHashing } from './hash.ts'
import { identical } from './identical.ts'

// Values that hash alike yet are not identical are rare: they differ in key order, say. Trying only so many
// keeps `share` linear when they are not.
const MOST_TRIES = 64

// A value with no more parts than this is pooled whole.
const SMALL = 100

/**
 * The parts of a previous value, wherever they stand, for `share` to find the ones that moved. What the next
 * value holds by reference, under the same parent, is left out, so a small update makes a small pool.
 */
export class Pool {
  readonly #previous: object
  /** Every part of the previous value, and every writable part, once asked for. */
  #all: Set<unknown> | undefined
  #writable: Set<unknown> | undefined
  #hasLeftOut = false
  #isHashed = false
  /** Every part met, with the ones kept by reference. */
  readonly #members = new Set<unknown>()
  /** The parts not yet hashed, grouped by a sketch. Most groups are never asked for, and so never hashed. */
  readonly #unhashed = new Map<number, object[]>()
  readonly #hashed = new Map<number, object[]>()
  readonly #hashing = startHashing()

  constructor(previous: object, next: unknown) {
    this.#previous = previous
    // A queue of pairs, since `previous` may be deeper than the stack allows.
    const queue = [previous, next]
    for (let at = 0; at < queue.length; at += 2) this.#collect(queue[at] as object, queue[at + 1], queue)
  }

  /** Whether `value` is itself a part of the previous value that the pool has met. */
  has(value: object): boolean {
    return this.#members.has(value)
  }

  /**
   * Like `has`, but searches what was left out too. `share` asks before it replaces a part with a copy, so
   * that a row which is also `selected` stays one object.
   */
  holdsAnywhere(value: object): boolean {
    if (this.has(value)) return true
    if (!this.#hasLeftOut) return false
    const parts = Object.isFrozen(value)
      ? (this.#all ??= everyPart(this.#previous, () => true))
      : (this.#writable ??= everyPart(this.#previous, (part) => !recognise(part)))
    return parts.has(value)
  }

  /** A part of the previous value that can stand in for `value`. */
  find(value: object): object | undefined {
    const sketch = sketchOf(value)
    const group = this.#unhashed.get(sketch)
    if (!group) return undefined
    for (const part of group.splice(0)) addTo(this.#hashed, this.#hash(part), part)
    return this.#hashed
      .get(this.#hash(value))
      ?.slice(0, MOST_TRIES)
      .find((part) => identical(part, value))
  }

  /** Hashes every part, the innermost first, so that a caller who is deep in the stack already needs little more. */
  hashInnermostFirst(): void {
    if (this.#isHashed) return
    this.#isHashed = true
    for (const part of [...this.#members].toReversed()) hashWith(part, this.#hashing)
  }

  #hash(value: object): number {
    // A record's own hash leaves out its uncompared fields.
    return hashWith(kindOf(value) === 'record' ? partsOf(value, 'record') : value, this.#hashing)
  }

  #collect(part: object, counterpart: unknown, queue: unknown[]): void {
    const kind = kindOf(part)
    if (kind === 'primitive' || kind === 'identity' || kind === 'custom') return
    if (this.#members.size === this.#members.add(part).size) return
    addTo(this.#unhashed, sketchOf(part), part)
    if (!isContainer(kind)) return

    const children = partsOf(part, kind)
    let others: readonly unknown[] | undefined
    let moved: Set<unknown> | undefined
    for (let index = 0; index < children.length; index++) {
      const child = children[index]
      if (typeof child !== 'object' || child === null) continue
      others ??= kindOf(counterpart) === kind ? partsOf(counterpart as object, kind) : []
      const isSmall = queue.length < 2 * SMALL
      if (!isSmall && child === others[index]) this.#hasLeftOut = true
      else if (
        !isSmall &&
        (child === others[index + 1] || child === others[index - 1] || moved?.has(child))
      ) {
        // One child has shifted, so others will have.
        moved ??= new Set(others)
        this.#members.add(child)
        this.#hasLeftOut = true
      } else queue.push(child, others[index])
    }
  }
}

function everyPart(root: object, isWanted: (part: object) => boolean): Set<unknown> {
  const found = new Set<object>(isWanted(root) ? [root] : [])
  for (const part of found) {
    const kind = kindOf(part)
    for (const child of isContainer(kind) ? partsOf(part, kind) : []) {
      if (typeof child === 'object' && child !== null && isWanted(child)) found.add(child)
    }
  }
  return found
}

/** A number that identical values share, from no more than their own numbers and the lengths of their strings. */
function sketchOf(value: object): number {
  if (Array.isArray(value)) return value.length
  if (kindOf(value) !== 'object') return -1
  let sketch = 0
  for (const key in value) {
    const part = (value as Dictionary)[key]
    sketch = term(sketch, typeof part === 'number' ? part | 0 : typeof part === 'string' ? part.length : 0)
  }
  return sketch >> 2
}
