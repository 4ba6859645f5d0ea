import { ValueError } from '@selfsame/core'
import {
  CYCLE_DEPTH,
  type Custom,
  type Dictionary,
  type Kind,
  WORTH_REMEMBERING,
  checkDepth,
  keyOf,
  keysOf,
  kindOf,
  within,
} from '@selfsame/core/internal'
import { equals } from './equals.ts'
import {
  natural,
  orderAtoms,
  orderByIdentity,
  orderClasses,
  orderCustom,
  orderPrimitives,
} from './order-leaves.ts'
import { PairMap } from './pair-map.ts'

const KINDS: readonly Kind[] = [
  'primitive',
  'atom',
  'array',
  'object',
  'set',
  'map',
  'record',
  'keyed',
  'custom',
  'identity',
]

interface Ordering {
  steps: number
  /** The results for costly pairs, and `null` for a pair that is being compared. */
  results: PairMap<number | null> | undefined
  /** The members of each map and set, sorted, and `null` while they are being sorted. */
  sorted: Map<object, unknown[] | null> | undefined
}

/**
 * A total order over all values: -1, 0 or 1, and 0 exactly when they are equal. Numbers, strings (by code
 * unit), dates, arrays and records sort as one expects.
 *
 * @example
 * ```ts
 * [[2, 'a'], [1, 'b'], [1, 'a']].sort(compare) // => [[1, 'a'], [1, 'b'], [2, 'a']]
 * ```
 */
export function compare(left: unknown, right: unknown): number {
  try {
    return order(left, right, undefined, 0, { steps: 0, results: undefined, sorted: undefined })
  } catch (error) {
    if (error instanceof ValueError && error.code === 'cycle' && equals(left, right)) return 0
    throw error
  }
}

function cycle(): ValueError {
  return new ValueError('cycle', 'Cannot order values that differ only past a cycle', {
    advice: 'Compare by a key that has no cycle.',
  })
}

function order(
  left: unknown,
  right: unknown,
  key: PropertyKey | undefined,
  depth: number,
  walk: Ordering,
): number {
  if (left === right) return 0
  const kind = kindOf(left)
  const otherKind = kindOf(right)
  if (kind !== otherKind) return natural(KINDS.indexOf(kind), KINDS.indexOf(otherKind))
  if (kind === 'primitive') return orderPrimitives(left, right)
  const a = left as object
  const b = right as object

  try {
    const known = walk.results?.get(a, b)
    if (known === null) throw cycle()
    if (known !== undefined) return known
    checkDepth(depth)
    const { steps } = walk
    const tracked = depth > CYCLE_DEPTH
    if (tracked) (walk.results ??= new PairMap()).set(a, b, null)
    const result = orderContents(a, b, kind, depth, walk)
    if (tracked || walk.steps - steps > WORTH_REMEMBERING) (walk.results ??= new PairMap()).set(a, b, result)
    return result
  } catch (error) {
    throw within(error, key)
  }
}

function orderContents(left: object, right: object, kind: Kind, depth: number, walk: Ordering): number {
  if (kind === 'array') return orderLists(left as unknown[], right as unknown[], depth + 1, walk)
  if (kind === 'object') return orderObjects(left as Dictionary, right as Dictionary, depth + 1, walk)
  if (kind === 'atom') return orderAtoms(left, right)
  if (kind === 'custom') return orderCustom(left as Custom, right as Custom)
  if (kind === 'identity') return orderByIdentity(left, right)
  // An instance with its key, like a map with its entry, counts as one level of nesting.
  if (kind === 'record' || kind === 'keyed') {
    return orderClasses(left, right) || order(keyOf(left), keyOf(right), undefined, depth, walk)
  }
  if (kind === 'set') depth++
  return orderLists(sortedMembers(left, depth, walk), sortedMembers(right, depth, walk), depth, walk)
}

function orderLists(left: unknown[], right: unknown[], depth: number, walk: Ordering): number {
  const length = Math.min(left.length, right.length)
  for (let index = 0; index < length; index++) {
    walk.steps++
    const result = order(left[index], right[index], index, depth, walk)
    if (result) return result
  }
  return natural(left.length, right.length)
}

/** Orders objects as their lists of entries, sorted by key. */
function orderObjects(left: Dictionary, right: Dictionary, depth: number, walk: Ordering): number {
  const keys = keysOf(left, 'object').toSorted(orderPrimitives)
  const otherKeys = keysOf(right, 'object').toSorted(orderPrimitives)
  walk.steps += keys.length + otherKeys.length
  for (let index = 0; index < keys.length && index < otherKeys.length; index++) {
    const key = keys[index]
    const result = orderPrimitives(key, otherKeys[index]) || order(left[key], right[key], key, depth, walk)
    if (result) return result
  }
  return natural(keys.length, otherKeys.length)
}

function sortedMembers(collection: object, depth: number, walk: Ordering): unknown[] {
  const known = (walk.sorted ??= new Map<object, unknown[] | null>()).get(collection)
  if (known === null) throw cycle()
  if (known) return known
  walk.sorted.set(collection, null)
  const members = [...(collection as Iterable<unknown>)]
  // Positions are sorted, not members, because `sort` puts `undefined` last without asking.
  const sorted = [...members.keys()]
    .sort((a, b) => order(members[a], members[b], a, depth, walk))
    .map((position) => members[position])
  walk.sorted.set(collection, sorted)
  walk.steps += sorted.length
  return sorted
}
