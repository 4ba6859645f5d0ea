import { checkDepth, within } from '@selfsame/core/internal/checks'
import {
  type Custom,
  type Dictionary,
  type Kind,
  contentOf,
  keyOf,
  kindOf,
  ownStateOf,
  tagOf,
} from '@selfsame/core/internal/kinds'
import { WORTH_REMEMBERING, addTo, hasKey, symbolsOf } from '@selfsame/core/internal/parts'
import { targetOf } from '@selfsame/core/internal/realm'
import { CYCLE_DEPTH } from '../cycle-depth.ts'
import { Assumptions } from './assumptions.ts'
import { type Numbering, sortByLabel } from './member-labels.ts'
import { unshared } from './unshared.ts'

// `equals` walks both values in step, and stops at the first difference. Ordinary data needs no more than that.
//
// A pair that lies deep, or was costly, is assumed equal from then on (assumptions.ts). That ends the walk of a
// cycle, and makes a part that is shared by many places cost one visit. The members of maps and sets are first
// tried in order. Failing that, they are sorted by a label that equal ones share (member-labels.ts) and paired
// within each label; a pairing that fails takes back what it assumed.

/** The state of one walk. All but the count are made only when the data calls for them. */
export interface Comparing {
  steps: number
  /** Settles a pair of one kind before its parts are compared, or gives `undefined`. */
  readonly judge?: (left: object, right: object, depth: number, walk: Comparing) => boolean | undefined
  assumed?: Assumptions
  ids?: Numbering
  /** Costly pairs that differ. Retrying them could take exponential time. */
  failed?: Map<object, object[]>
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
  if (left === right) return true
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return Object.is(left, right)
  const kind = kindOf(left)
  if (kind !== kindOf(right)) return false
  if (walk.failed?.get(left)?.includes(right)) return false
  if (walk.assumed && walk.assumed.root(left) === walk.assumed.root(right)) return true

  const { steps } = walk
  const verdict = walk.judge?.(left, right, depth, walk)
  if (verdict !== undefined) return verdict
  if (depth > CYCLE_DEPTH) assumeEqual(left, right, walk)
  try {
    checkDepth(depth)
    // Direct calls, for the commonest kinds, are ones that the engine can inline.
    let result: boolean
    if (kind === 'object') result = sameObjects(left as Dictionary, right as Dictionary, depth + 1, walk)
    else if (kind === 'array') result = sameLists(left as unknown[], right as unknown[], depth + 1, walk)
    else {
      const sameContents = kind === 'map' || kind === 'set' ? sameMembers : sameInstances
      result =
        sameContents(left as never, right as never, depth + 1, walk, kind) &&
        same(ownStateOf(left, kind), ownStateOf(right, kind), undefined, depth, walk)
    }
    if (walk.steps - steps > WORTH_REMEMBERING) {
      if (result) assumeEqual(left, right, walk)
      else {
        walk.failed ??= new Map()
        addTo(walk.failed, left, right)
      }
    }
    return result
  } catch (error) {
    throw within(error, key)
  }
}

function assumeEqual(left: object, right: object, walk: Comparing): void {
  walk.assumed ??= new Assumptions()
  walk.assumed.join(left, right)
}

function sameObjects(left: Dictionary, right: Dictionary, depth: number, walk: Comparing): boolean {
  const keys = Object.keys(right)
  let count = 0
  walk.steps += keys.length
  for (const key in left) {
    if (!Object.prototype.hasOwnProperty.call(left, key)) continue
    // Keys nearly always come in the same order, which proves that `right` has this one without a lookup.
    if (key !== keys[count] && !hasKey(right, key)) return false
    count++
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
  left = targetOf(left)
  right = targetOf(right)
  if (kind === 'identity') return left === right
  if (kind === 'custom') return !!(left as Custom).equals(right)
  const isAtom = kind === 'atom'
  const typeOf = isAtom ? tagOf : (Object.getPrototypeOf as (value: object) => unknown)
  if (typeOf(left) !== typeOf(right)) return false
  const partOf = isAtom ? contentOf : keyOf
  const a = partOf(left)
  const b = partOf(right)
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
  const wrap = (member: unknown): unknown[] => (kind === 'map' ? (member as unknown[]) : [member])
  const [entries, others] = unshared(left, right).map((members) => Array.from(members, wrap))
  if (entries.length !== others.length) return false
  let index = 0
  while (index < entries.length && attempt(entries[index], others[index], depth, walk)) index++
  if (index === entries.length) return true

  // They are not in the same order, so they are lined up by a label that equal ones share.
  walk.ids ??= new Map()
  sortByLabel(entries, walk.ids)
  sortByLabel(others, walk.ids)

  // Members with one label can still differ past a cycle, and there an assumption can make a wrong partner look
  // right. So an entry may take a partner that is spoken for, if the one that had it can find another.
  const partners: number[] = []
  function pair(at: number, tried: Set<number>): boolean {
    for (let step = 1; step >= -1; step -= 2) {
      for (let other = at; others[other]?.[0] === entries[at][0]; other += step) {
        if (tried.has(other) || !attempt(entries[at], others[other], depth, walk)) continue
        tried.add(other)
        if (other in partners && !pair(partners[other], tried)) continue
        partners[other] = at
        return true
      }
    }
    return false
  }
  for (index = 0; index < entries.length; index++) if (!pair(index, new Set())) return false
  return true
}

/** Compares two short lists so that the walk can go on even if they differ. */
export function attempt(left: unknown[], right: unknown[], depth: number, walk: Comparing): boolean {
  const checkpoint = walk.assumed?.log.length ?? 0
  let index = 0
  while (index < left.length && same(left[index], right[index], index, depth, walk)) index++
  walk.steps += left.length
  if (index < left.length) walk.assumed?.undo(checkpoint)
  return index === left.length
}
