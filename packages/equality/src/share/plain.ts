import { type Dictionary, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { PLAIN, flagsOf } from '@selfsame/core/internal/mark'
import { shared } from '@selfsame/core/internal/realm'
import type { Reserved } from './places.ts'

// Nearly all of a refetch is rows of JSON that have not changed. The mark of a frozen row says that it holds nothing
// else, so only the new side need be examined, and nothing need be remembered. That takes half the time of `match`.

/** A row is given up on after so many steps, which bounds both the depth and the work that `match` then repeats. */
const MOST_STEPS = 256

/**
 * How many steps it took to see that `old` is frozen plain data which is identical to `next`, and has no object in
 * common with it. With -1, only `match` can tell.
 */
export function matchPlain(old: object, next: object): number {
  if (!(flagsOf(old) & PLAIN)) return -1
  const left = matchWithin(old, next, MOST_STEPS)
  return left < 0 ? -1 : MOST_STEPS - left
}

/** The steps that are left after matching, or a negative number. */
function matchWithin(old: object, next: object, steps: number): number {
  if (old === next || shared.identities?.has(old)) return -1
  const kind = kindOf(next)
  if (Array.isArray(old)) steps = kind === 'array' ? matchItems(old, next as unknown[], steps) : -1
  else steps = kind === 'object' ? matchFields(old as Dictionary, next as Dictionary, steps) : -1
  return steps < 0 || Object.getOwnPropertySymbols(next).length || isDraft(next) ? -1 : steps
}

/**
 * The keys of the last object, which the next row will have too. Listing them for each row would set off a garbage
 * collection just when the whole response is new and must be moved, and that takes longer than all the matching.
 */
let lastKeys: readonly string[] = []

/** Whether these are an object's own enumerable keys, in order, and it inherits none. */
function hasKeys(object: Dictionary, keys: readonly string[]): boolean {
  let count = 0
  for (const key in object) {
    if (key !== keys[count++]) return false
    // Inherited keys come last, so if the last key is its own, all are.
    if (count === keys.length && !Object.prototype.hasOwnProperty.call(object, key)) return false
  }
  return count === keys.length
}

function matchFields(old: Dictionary, next: Dictionary, steps: number): number {
  if (!hasKeys(old, lastKeys)) lastKeys = Object.keys(old)
  const keys = lastKeys
  let count = 0
  steps -= keys.length
  if (!(next instanceof Object)) return -1
  for (const key in next) {
    if (steps < 0 || key !== keys[count++]) return -1
    if (count === keys.length && !Object.prototype.hasOwnProperty.call(next, key)) return -1
    const known = old[key]
    const part = next[key]
    // A page's first refetch runs before this is optimised, when a call for each field would be most of its time.
    if (typeof part === 'string' && part === known) continue
    if (typeof part === 'number' && part !== 0 && part === known) continue
    steps = matchPart(known, part, steps)
  }
  return count === keys.length ? steps : -1
}

function matchItems(old: readonly unknown[], next: readonly unknown[], steps: number): number {
  const { length } = next
  if (length !== old.length || next.constructor !== Array || 'raw' in next) return -1
  steps -= length
  for (let index = 0; index < length; index++) {
    // It may be a hole, which could hide a named property from the count below.
    if (steps < 0 || next[index] === undefined) return -1
    steps = matchPart(old[index], next[index], steps)
  }
  return steps >= 0 && Object.keys(next).length === length ? steps : -1
}

function matchPart(old: unknown, next: unknown, steps: number): number {
  if (typeof next !== 'object' || next === null) return isSameLeaf(old, next) ? steps : -1
  return typeof old === 'object' && old !== null ? matchWithin(old, next, steps) : -1
}

/** `Object.is`. Engines call out for that, and for a `===` that has met several types, but inline these two. */
export function isSameLeaf(old: unknown, next: unknown): boolean {
  if (typeof next === 'string') return old === next
  return typeof next === 'number' && next ? old === next : Object.is(old, next)
}

/** Adds to `found` each object in these rows of plain data, or in their parts, that is `wanted`. */
export function findInPlain(rows: readonly unknown[], wanted: Reserved, found: object[] = []): object[] {
  for (let index = 0; index < rows.length; index++) {
    const part = rows[index]
    if (typeof part !== 'object' || part === null) continue
    if (wanted.has(part)) found.push(part)
    findInPlain(Array.isArray(part) ? part : Object.values(part), wanted, found)
  }
  return found
}
