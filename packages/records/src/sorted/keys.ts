import { kindOf } from '@selfsame/core/internal/kinds'
import { ITEMS_ONLY, SETTLED, flagsOf, seal } from '@selfsame/core/internal/mark'
import { namedKeysOf } from '@selfsame/core/internal/parts'
import { compare } from '@selfsame/equality'
import { frozen } from '../frozen/collections.ts'

// A lookup compares some twenty keys, so it is worth sparing the commonest ones the general walk of `compare`.

/**
 * An array as a key, with its first two items at hand. They settle nearly every comparison, and engines are
 * several times slower to read a frozen array.
 */
class Tuple {
  declare readonly items: readonly unknown[]
  declare readonly length: number
  declare readonly first: unknown
  declare readonly second: unknown

  constructor(items: readonly unknown[]) {
    this.items = items
    this.length = items.length
    this.first = items[0]
    this.second = items[1]
  }
}

/** The form in which the tree holds a key, or is asked for one. */
export function toTreeKey(key: unknown): unknown {
  return kindOf(key) === 'array' ? new Tuple(key as unknown[]) : key
}

/** A key frozen, in the tree's form. Like a native map, this takes `-0` for `0`. */
export function keyToStore(key: unknown): unknown {
  // The general walk of `freeze` would add a tenth to the time of adding a pair.
  if (isSimplePair(key) && !flagsOf(key) && !namedKeysOf(key).length) {
    return new Tuple(seal([key[0], key[1]], SETTLED | ITEMS_ONLY))
  }
  return key === 0 ? 0 : toTreeKey(frozen(key))
}

/** Whether a key is an ordinary array of two items that are not objects. */
export function isSimplePair(key: unknown): key is readonly [unknown, unknown] {
  if (!Array.isArray(key) || key.constructor !== Array || kindOf(key) !== 'array') return false
  return key.length === 2 && typeof key[0] !== 'object' && typeof key[1] !== 'object'
}

export function fromTreeKey(key: unknown): unknown {
  return key instanceof Tuple ? key.items : key
}

/** `compare`, for the tree's keys. */
export function orderKeys(left: unknown, right: unknown): number {
  const quick =
    left instanceof Tuple && right instanceof Tuple ? orderTuples(left, right) : orderSimple(left, right)
  return quick ?? compare(fromTreeKey(left), fromTreeKey(right))
}

function orderSimple(left: unknown, right: unknown): number | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    if (left < right) return -1
    if (left > right) return 1
    return left === right ? 0 : undefined
  }
  if (typeof left !== 'string' || typeof right !== 'string') return undefined
  if (left === right) return 0
  return left < right ? -1 : 1
}

function orderTuples(left: Tuple, right: Tuple): number | undefined {
  let result = orderSimple(left.first, right.first)
  const length = Math.min(left.length, right.length)
  if (result === 0 && length > 1) result = orderSimple(left.second, right.second)
  for (let index = 2; result === 0 && index < length; index++) {
    result = orderSimple(left.items[index], right.items[index])
  }
  return result === 0 ? left.length - right.length : result
}
