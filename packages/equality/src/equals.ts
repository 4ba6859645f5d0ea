import {
  CYCLE_DEPTH,
  type Custom,
  type Dictionary,
  type Kind,
  WORTH_REMEMBERING,
  addTo,
  checkDepth,
  contentOf,
  hasKey,
  keyOf,
  kindOf,
  symbolsOf,
  tagOf,
  targetOf,
  within,
} from '@selfsame/core/internal'
import { Assumptions } from './assumptions.ts'
import { type Numbering, labelOf } from './numbering.ts'
import { PairMap } from './pair-map.ts'

/** The state of one walk. All but the count are made only when the data calls for them. */
export interface Comparing {
  steps: number
  /** Says which pairs are known to be equal already. */
  readonly isKnown?: (left: object, right: object) => boolean
  assumed?: Assumptions
  numbering?: Numbering
  /** Costly pairs that differ, once the walk may meet them again. Retrying them could take exponential time. */
  failed?: PairMap<true>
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
  return same(left, right, undefined, 0, { steps: 0 })
}

export function same(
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
  if (kind !== kindOf(right)) return false
  if (walk.failed?.get(left, right)) return false
  if (walk.isKnown?.(left, right)) return true
  if (walk.assumed && walk.assumed.root(left) === walk.assumed.root(right)) return true

  const { steps } = walk
  if (depth > CYCLE_DEPTH) (walk.assumed ??= new Assumptions()).assume(left, right)
  try {
    checkDepth(depth)
    const sameContents =
      kind === 'object'
        ? sameObjects
        : kind === 'array'
          ? sameLists
          : kind === 'map' || kind === 'set'
            ? sameMembers
            : sameInstances
    const result = sameContents(left as never, right as never, depth + 1, walk, kind)
    if (walk.steps - steps > WORTH_REMEMBERING) {
      if (result) (walk.assumed ??= new Assumptions()).assume(left, right)
      else walk.failed?.set(left, right, true)
    }
    return result
  } catch (error) {
    throw within(error, key)
  }
}

function sameObjects(left: Dictionary, right: Dictionary, depth: number, walk: Comparing): boolean {
  const keys = Object.keys(right)
  let count = 0
  walk.steps += keys.length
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
  walk.steps += symbols.length
  for (const key of symbols) {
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
  if (left.length !== right.length) return false
  walk.steps += left.length
  for (let index = 0; index < left.length; index++) {
    const a = left[index]
    const b = right[index]
    if (a !== b && !same(a, b, index, depth, walk)) return false
  }
  return true
}

function sameInstances(left: object, right: object, depth: number, walk: Comparing, kind: Kind): boolean {
  if (kind === 'identity') return targetOf(left) === targetOf(right)
  if (kind === 'custom') return !!(targetOf(left) as Custom).equals(targetOf(right))
  const isAtom = kind === 'atom'
  const typeOf = isAtom ? tagOf : (Object.getPrototypeOf as (value: object) => unknown)
  if (typeOf(left) !== typeOf(right)) return false
  const [a, b] = [left, right].map(isAtom ? contentOf : keyOf)
  // An instance with its key counts as one level of nesting.
  return (isAtom ? typeof a === 'object' : kindOf(a) === 'array' && kindOf(b) === 'array')
    ? sameLists(a as unknown[], b as unknown[], depth, walk)
    : same(a, b, undefined, depth - 1, walk)
}

/** Whether each member of one collection, or each entry of a map, can be paired with an equal one of the other. */
export function sameMembers(
  left: Iterable<unknown>,
  right: Iterable<unknown>,
  depth: number,
  walk: Comparing,
  kind: Kind,
): boolean {
  // A set's member is treated as an entry with one part.
  const [entries, others] = [left, right].map((members) =>
    [...members].map((member) => (kind === 'map' ? (member as unknown[]) : [member])),
  )
  if (entries.length !== others.length) return false
  // Members that come in the same order need no numbering.
  let start = 0
  while (start < entries.length && attempt(entries[start], others[start], depth, walk)) start++

  const numbering = (walk.numbering ??= new Map())
  const codeOf = (entry: unknown[]): string => entry.map((part) => labelOf(part, numbering)).join()
  const unpaired = new Map<string, unknown[][]>()
  for (const entry of others.slice(start)) addTo(unpaired, codeOf(entry), entry)
  for (; start < entries.length; start++) {
    const candidates = unpaired.get(codeOf(entries[start])) ?? []
    let at = candidates.length - 1
    while (at >= 0 && !attempt(entries[start], candidates[at], depth, walk)) at--
    if (at < 0) return false
    candidates.splice(at, 1)
  }
  return true
}

/** Compares two short lists so that the walk can go on even if they differ. */
export function attempt(left: unknown[], right: unknown[], depth: number, walk: Comparing): boolean {
  walk.failed ??= new PairMap()
  const checkpoint = walk.assumed?.trail.length ?? 0
  let index = 0
  while (index < left.length && same(left[index], right[index], index, depth, walk)) index++
  walk.steps += left.length
  if (index === left.length) return true
  walk.assumed?.retract(checkpoint)
  return false
}
