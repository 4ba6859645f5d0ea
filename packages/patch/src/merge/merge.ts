// A place that only one side changed is that side's. Where both did, and all three are containers of one type,
// their parts are lined up and merged one by one: a list's by its items, and any other's by its keys, which are
// lined up as a list is, so that order is merged too. Anything else is a conflict. Items that went from one list to
// another are settled before all this.

import { checkDepth, checkFunction, checkOptions, within } from '@selfsame/core/internal/checks'
import type { ContainerKind } from '@selfsame/core/internal/kinds'
import { persistenceOf } from '@selfsame/core/internal/parts'
import { equals } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { type Frozen, type SortedMap, freeze } from '@selfsame/records'
import { MISSING, commonKindOf, containerLike, contentsOf, unsharedContents } from '../containers.ts'
import { type Identity, OWN_IDENTITY, idOf, identityIn } from '../lists/identity.ts'
import { isSame } from '../lists/stretch.ts'
import { labelOf } from '../paths.ts'
import type { Conflict, MergeOptions } from '../types.ts'
import { lineUpItems } from './cells.ts'
import { emptyBaseOf } from './empty-base.ts'
import { isReplacement } from './likeness.ts'
import { lineUp } from './lineup.ts'
import { settleTransfers } from './transfers.ts'

/**
 * Both sides' changes to `base`, in one frozen value. Where both changed one place differently, `mine` wins, but a
 * removal wins over an edit inside what was removed. If only one side changed, the result is that side. An item
 * with a key is followed from one list to another.
 *
 * @example
 * ```ts
 * const base = { title: 'Draft', tags: ['a'] }
 * const mine = { title: 'Final', tags: ['a', 'm'] }
 * const theirs = { title: 'Draft', tags: ['t', 'a'] }
 * merge(base, mine, theirs) // => { title: 'Final', tags: ['t', 'a', 'm'] }
 * ```
 */
export function merge<T>(base: T, mine: T, theirs: T, options: MergeOptions = {}): Frozen<T> {
  checkOptions('merge', options, ['key', 'onConflict'])
  const { key, onConflict } = options
  if (key !== undefined) checkFunction("merge's key", key)
  if (onConflict !== undefined) checkFunction("merge's onConflict", onConflict)
  const walk: Merging = { key, path: [], conflicts: [] }
  const merged = mergeWhole(freeze(base), freeze(mine), freeze(theirs), walk)
  for (const conflict of walk.conflicts) onConflict?.(conflict)
  return merged as Frozen<T>
}

/** `merge` for frozen values, any of which may be `MISSING`, as may the result. */
export function mergePlace(base: unknown, mine: unknown, theirs: unknown): unknown {
  return mergeWhole(base, mine, theirs, { key: undefined, path: [], conflicts: [] })
}

interface Merging {
  readonly key: MergeOptions['key']
  readonly path: unknown[]
  readonly conflicts: Conflict[]
}

/** The side that is the whole result, if one is. */
function soleChange(base: unknown, mine: unknown, theirs: unknown): 'mine' | 'theirs' | undefined {
  if (isSame(base, theirs)) return 'mine'
  if (isSame(base, mine)) return 'theirs'
  if (identical(base, theirs)) return 'mine'
  if (identical(base, mine)) return 'theirs'
  return identical(mine, theirs) ? 'mine' : undefined
}

function mergeWhole(base: unknown, mine: unknown, theirs: unknown, walk: Merging): unknown {
  const side = soleChange(base, mine, theirs)
  if (side) return side === 'mine' ? mine : theirs
  try {
    const settled = settleTransfers([base, mine, theirs], {
      key: walk.key,
      merge: (path, versions) => mergeValues(...versions, { ...walk, path }),
      dispute: (path, versions) => noteConflict(...versions, { ...walk, path }),
    })
    return mergeValues(...settled, walk)
  } catch {
    // A record's class may refuse a list without its item. Any other error is thrown again here, with its path.
    walk.conflicts.length = 0
    return mergeValues(base, mine, theirs, walk)
  }
}

function mergeValues(base: unknown, mine: unknown, theirs: unknown, walk: Merging): unknown {
  const side = soleChange(base, mine, theirs)
  if (side) return side === 'mine' ? mine : theirs

  const myKind = commonKindOf(base, mine)
  if (myKind && commonKindOf(base, theirs)) {
    checkDepth(walk.path.length)
    const areTwoThings = !walk.key && !equals(idOf(mine), idOf(theirs))
    const replacement = areTwoThings && [mine, theirs].find((next) => isReplacement(base, next))
    if (replacement) {
      // The thing that was here has been removed, and an edit to it is none to the one in its place.
      noteConflict(base, mine, theirs, walk)
      return replacement
    }
    return myKind === 'map' && persistenceOf(base as object)
      ? mergeSorted(base as Sorted, mine as Sorted, theirs as Sorted, walk)
      : mergeContainers(base as object, mine as object, theirs as object, myKind, walk)
  }
  if (equals(base, theirs) || equals(mine, theirs)) return mine
  if (equals(base, mine)) return theirs
  const empty = isNothing(base) && emptyBaseOf(mine, theirs, walk.key, walk.path)
  if (empty) {
    // Objects that disagree may be of two shapes, as a result and an error are, and are not mixed.
    const conflicts = Array.isArray(empty) ? walk.conflicts : []
    const joined = mergeValues(empty, mine, theirs, { ...walk, conflicts })
    if (Array.isArray(empty) || !conflicts.length) return joined
  }
  noteConflict(base, mine, theirs, walk)
  return myKind && isNothing(theirs) ? theirs : mine
}

function isNothing(value: unknown): boolean {
  return value === MISSING || value === null || value === undefined
}

function mergeAt(key: unknown, base: unknown, mine: unknown, theirs: unknown, walk: Merging): unknown {
  if (isSame(base, theirs)) return mine
  walk.path.push(key)
  try {
    return mergeValues(base, mine, theirs, walk)
  } catch (error) {
    throw within(error, labelOf(key))
  } finally {
    walk.path.pop()
  }
}

function noteConflict(base: unknown, mine: unknown, theirs: unknown, walk: Merging): void {
  const shown = (part: unknown): unknown => (part === MISSING ? undefined : part)
  walk.conflicts.push({
    path: walk.path.slice(),
    base: shown(base),
    mine: shown(mine),
    theirs: shown(theirs),
  })
}

function mergeContainers(
  base: object,
  mine: object,
  theirs: object,
  kind: ContainerKind,
  walk: Merging,
): object {
  const isList = kind === 'array'
  const old = contentsOf(base, kind)
  const my = contentsOf(mine, kind)
  const their = contentsOf(theirs, kind)
  const identity = isList
    ? identityIn([old.values, my.values, their.values], walk.key, walk.path)
    : OWN_IDENTITY
  const lineup = isList
    ? lineUpItems(old.values, my.values, their.values, identity)
    : lineUp(old.keys, my.keys, their.keys, identity)
  const conflicts = walk.conflicts.length
  if (isList && lineup.isDisputed) noteConflict(base, mine, theirs, walk)

  const keys: unknown[] = []
  const values: unknown[] = []
  for (let index = 0; index < lineup.base.length; index++) {
    const oldAt = lineup.base[index]
    const myAt = lineup.mine[index]
    const theirAt = lineup.theirs[index]
    if (myAt < 0 && theirAt < 0) continue
    let oldPart = oldAt < 0 ? MISSING : old.values[oldAt]
    const myPart = myAt < 0 ? MISSING : my.values[myAt]
    const theirPart = theirAt < 0 ? MISSING : their.values[theirAt]
    let key: unknown = myAt < 0 ? oldAt : myAt
    if (!isList) key = myAt < 0 ? their.keys[theirAt] : my.keys[myAt]
    // Both sides took this item out, and one put another in its place: that is an insert.
    const isLone = myAt < 0 || theirAt < 0
    if (isList && isLone && isOther(oldPart, myAt < 0 ? theirPart : myPart, identity)) oldPart = MISSING
    const value = mergeAt(key, oldPart, myPart, theirPart, walk)
    if (value === MISSING) continue
    if (!isList) keys.push(key)
    values.push(value)
  }

  if (areSame(values, my.values) && areSame(keys, my.keys)) return mine
  if (areSame(values, their.values) && areSame(keys, their.keys)) return theirs
  try {
    return containerLike(mine, kind, keys, values)
  } catch (error) {
    if (kind !== 'record') throw error
    // Each side's fields pass the class's own checks, but together they do not.
    walk.conflicts.length = conflicts
    noteConflict(base, mine, theirs, walk)
    return mine
  }
}

/** Whether what stands in an item's place is a different item, and not an edit of it. */
function isOther(old: unknown, item: unknown, identity: Identity): boolean {
  if (old === MISSING || commonKindOf(old, item)) return false
  return !equals(old, item) && identity.keyOf(old) === undefined
}

type List = readonly unknown[]

function areSame(left: List, right: List): boolean {
  return left.length === right.length && left.every((part, at) => isSame(part, right[at]))
}

type Sorted = SortedMap<unknown, unknown>

/** Makes their changes to my map, which costs what they changed. */
function mergeSorted(base: Sorted, mine: Sorted, theirs: Sorted, walk: Merging): Sorted {
  const [old, their] = unsharedContents(base, theirs, 'map')
  const partOf = (map: Sorted, key: unknown): unknown => (map.has(key) ? map.get(key) : MISSING)
  let merged = mine
  for (const key of their.keys.concat(old.keys.filter((oldKey) => !theirs.has(oldKey)))) {
    const value = mergeAt(key, partOf(base, key), partOf(mine, key), partOf(theirs, key), walk)
    merged = value === MISSING ? merged.without(key) : merged.with(key, value)
  }
  return merged
}
