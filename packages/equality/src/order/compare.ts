import { ValueError } from '@selfsame/core'
import { checkDepth, within } from '@selfsame/core/internal/checks'
import {
  type Custom,
  type Dictionary,
  type Kind,
  keyOf,
  kindOf,
  ownStateOf,
} from '@selfsame/core/internal/kinds'
import { WORTH_REMEMBERING } from '@selfsame/core/internal/parts'
import { targetOf } from '@selfsame/core/internal/realm'
import { CYCLE_DEPTH } from '../cycle-depth.ts'
import { equals } from '../equals/equals.ts'
import {
  natural,
  orderAtoms,
  orderByIdentity,
  orderClasses,
  orderCustom,
  orderPrimitives,
  sortedKeys,
} from './order-leaves.ts'
import { PairMap } from '../pair-map.ts'

// Values are ordered first by kind, and then as lists, by the first part that differs. An object is the list of its
// entries sorted by key, a map or set that of its sorted entries or members, and an instance its class and then its
// key. What has no parts is ordered in order-leaves.ts. Meeting a pair that is still being compared means a cycle,
// past which there is no first difference.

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
  /** The parts of each map and set, sorted, and `null` while they are being sorted. */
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
    if (tracked) remember(walk, a, b, null)
    let result: number
    if (kind === 'array') result = orderLists(a as unknown[], b as unknown[], depth + 1, walk)
    else if (kind === 'object') result = orderObjects(a as Dictionary, b as Dictionary, depth + 1, walk)
    else
      result =
        orderInstances(a, b, depth + 1, walk, kind) ||
        order(ownStateOf(a, kind), ownStateOf(b, kind), undefined, depth, walk)
    if (tracked || walk.steps - steps > WORTH_REMEMBERING) remember(walk, a, b, result)
    return result
  } catch (error) {
    throw within(error, key)
  }
}

function remember(walk: Ordering, left: object, right: object, result: number | null): void {
  walk.results ??= new PairMap()
  walk.results.set(left, right, result)
}

// An instance with its key, like a map with its entry, counts as one level of nesting.
function orderInstances(left: object, right: object, depth: number, walk: Ordering, kind: Kind): number {
  if (kind === 'atom') return orderAtoms(left, right)
  if (kind === 'custom') return orderCustom(targetOf(left) as Custom, targetOf(right) as Custom)
  if (kind === 'identity') return orderByIdentity(targetOf(left), targetOf(right))
  if (kind === 'map' || kind === 'set') {
    return orderLists(
      sortedParts(left, kind, depth, walk),
      sortedParts(right, kind, depth, walk),
      depth,
      walk,
    )
  }
  const byClass = orderClasses(left, right)
  if (byClass) return byClass
  const a = keyOf(left)
  const b = keyOf(right)
  return kindOf(a) === 'array' && kindOf(b) === 'array'
    ? orderLists(a as unknown[], b as unknown[], depth, walk)
    : order(a, b, undefined, depth - 1, walk)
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
  const keys = sortedKeys(left)
  const otherKeys = sortedKeys(right)
  walk.steps += keys.length + otherKeys.length
  for (let index = 0; index < keys.length && index < otherKeys.length; index++) {
    const key = keys[index]
    const result =
      key === otherKeys[index]
        ? order(left[key], right[key], key, depth, walk)
        : orderPrimitives(key, otherKeys[index])
    if (result) return result
  }
  return natural(keys.length, otherKeys.length)
}

function sortedParts(collection: object, kind: Kind, depth: number, walk: Ordering): unknown[] {
  walk.sorted ??= new Map()
  const known = walk.sorted.get(collection)
  if (known === null) throw cycle()
  if (known) return known
  walk.sorted.set(collection, null)
  // A set's members are wrapped too, because `sort` would put `undefined` last without asking.
  const sorted = Array.from(collection as Iterable<unknown>, (member) =>
    kind === 'map' ? (member as unknown[]) : [member],
  )
    .sort((a, b) => orderLists(a, b, depth, walk))
    .flat()
  walk.sorted.set(collection, sorted)
  walk.steps += sorted.length
  return sorted
}
