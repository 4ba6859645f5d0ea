import {
  CYCLE_DEPTH,
  type Custom,
  type Dictionary,
  type Kind,
  WORTH_REMEMBERING,
  checkDepth,
  contentOf,
  hasKey,
  keyOf,
  kindOf,
  symbolsOf,
  tagOf,
  within,
} from '@selfsame/core/internal'
import { type Assumptions, assume, confirm, retract, rootOf, twins } from './assumptions.ts'
import { type Hashing, hashWith, startHashing } from './hash.ts'
import { PairMap } from './pair-map.ts'

/** The state of one walk. All but the count are made only when the data calls for them. */
export interface Comparing {
  steps: number
  assumptions: Assumptions | undefined
  hashing: Hashing | undefined
  /** Members that were tried against each other and differ. Retrying them could take exponential time. */
  mismatches: PairMap<true> | undefined
}

export function startComparing(): Comparing {
  return { steps: 0, assumptions: undefined, hashing: undefined, mismatches: undefined }
}

/**
 * Whether two values are the same by value. Key order, entry order and being frozen never matter.
 *
 * @example
 * ```ts
 * equals({ tags: new Set(['a', 'b']) }, { tags: new Set(['b', 'a']) }) // => true
 * ```
 */
export function equals(left: unknown, right: unknown): boolean {
  if (left === right) return true
  const walk = startComparing()
  const result = same(left, right, undefined, 0, walk)
  if (result && walk.assumptions) confirm(walk.assumptions)
  return result
}

function same(
  left: unknown,
  right: unknown,
  key: PropertyKey | undefined,
  depth: number,
  walk: Comparing,
): boolean {
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right || left === right) {
    return left === right || (left !== left && right !== right)
  }
  const kind = kindOf(left)
  if (kind !== kindOf(right) || kind === 'identity') return false
  const token = twins.get(left)
  if (token && token === twins.get(right)) return true
  if (walk.assumptions && rootOf(walk.assumptions, left) === rootOf(walk.assumptions, right)) return true

  const { steps } = walk
  if (depth > CYCLE_DEPTH) takeAsEqual(left, right, walk)
  try {
    checkDepth(depth)
    const result =
      kind === 'object'
        ? sameObjects(left as Dictionary, right as Dictionary, depth + 1, walk)
        : kind === 'array'
          ? sameLists(left as unknown[], right as unknown[], depth + 1, walk)
          : sameInstances(left, right, kind, depth, walk)
    if (result && walk.steps - steps > WORTH_REMEMBERING) takeAsEqual(left, right, walk)
    return result
  } catch (error) {
    throw within(error, key)
  }
}

function takeAsEqual(left: object, right: object, walk: Comparing): void {
  assume((walk.assumptions ??= { parents: new Map(), trail: [] }), left, right)
}

function sameObjects(left: Dictionary, right: Dictionary, depth: number, walk: Comparing): boolean {
  const keys = Object.keys(right)
  let count = 0
  for (const key in left) {
    if (!Object.prototype.hasOwnProperty.call(left, key)) continue
    // Keys nearly always come in the same order, which proves that `right` has this one without a lookup.
    if (key !== keys[count++] && !hasKey(right, key)) return false
    const a = left[key]
    const b = right[key]
    if (a !== b && !same(a, b, key, depth, walk)) return false
  }
  if (count !== keys.length) return false
  const symbols = symbolsOf(left)
  walk.steps += count + symbols.length
  for (let index = 0; index < symbols.length; index++) {
    const key = symbols[index]
    if (!hasKey(right, key) || !same(left[key], right[key], key, depth, walk)) return false
  }
  return symbols.length === symbolsOf(right).length
}

function sameLists(
  left: ArrayLike<unknown>,
  right: ArrayLike<unknown>,
  depth: number,
  walk: Comparing,
): boolean {
  const { length } = left
  if (length !== right.length) return false
  walk.steps += length
  for (let index = 0; index < length; index++) {
    const a = left[index]
    const b = right[index]
    if (a !== b && !same(a, b, index, depth, walk)) return false
  }
  return true
}

function sameInstances(left: object, right: object, kind: Kind, depth: number, walk: Comparing): boolean {
  if (kind === 'custom') return !!(left as Custom).equals(right)
  if (kind === 'atom') {
    const a = contentOf(left)
    const b = contentOf(right)
    return (
      tagOf(left) === tagOf(right) &&
      (typeof a === 'object'
        ? sameLists(a as Uint8Array, b as Uint8Array, 0, walk)
        : same(a, b, undefined, 0, walk))
    )
  }
  // An instance with its key, like a map with its entry, counts as one level of nesting.
  if (kind === 'record' || kind === 'keyed') {
    return (
      Object.getPrototypeOf(left) === Object.getPrototypeOf(right) &&
      same(keyOf(left), keyOf(right), undefined, depth, walk)
    )
  }
  const a = [...(left as Iterable<unknown>)]
  return sameMembers(a, [...(right as Iterable<unknown>)], kind === 'map' ? depth : depth + 1, walk)
}

/** Whether every member of one list can be paired with an equal member of the other. */
export function sameMembers(left: unknown[], right: unknown[], depth: number, walk: Comparing): boolean {
  const { length } = left
  if (length !== right.length) return false
  walk.steps += length
  // Members that come in the same order need no hashing.
  let start = 0
  while (start < length && attempt(left[start], right[start], start, depth, walk)) start++

  const hashing = (walk.hashing ??= startHashing())
  const unpaired = new Map<number, unknown[]>()
  for (let index = start; index < length; index++) {
    const code = hashWith(right[index], hashing)
    if (!unpaired.get(code)?.push(right[index])) unpaired.set(code, [right[index]])
  }
  for (let index = start; index < length; index++) {
    const candidates = unpaired.get(hashWith(left[index], hashing)) ?? []
    let at = candidates.length - 1
    while (at >= 0 && !attempt(left[index], candidates[at], index, depth, walk)) at--
    if (at < 0) return false
    candidates.splice(at, 1)
  }
  return true
}

/** A comparison after which the walk can go on even if it fails. */
export function attempt(
  left: unknown,
  right: unknown,
  key: PropertyKey | undefined,
  depth: number,
  walk: Comparing,
): boolean {
  if (walk.mismatches?.get(left, right)) return false
  const { steps } = walk
  const checkpoint = walk.assumptions?.trail.length ?? 0
  if (same(left, right, key, depth, walk)) return true
  if (walk.assumptions) retract(walk.assumptions, checkpoint)
  if (walk.steps - steps > WORTH_REMEMBERING) (walk.mismatches ??= new PairMap()).set(left, right, true)
  return false
}
