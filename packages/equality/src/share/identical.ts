import type { ValueError } from '@selfsame/core'
import { checkDepth, within } from '@selfsame/core/internal/checks'
import {
  type Dictionary,
  type Kind,
  isContainer,
  isDraft,
  keyOf,
  kindOf,
  ownStateOf,
} from '@selfsame/core/internal/kinds'
import { flagsOf } from '@selfsame/core/internal/mark'
import {
  WORTH_REMEMBERING,
  changedPartsOf,
  endOfRun,
  isBare,
  namedPartOf,
  partsOf,
  persistenceOf,
  quickToRead,
  symbolsOf,
} from '@selfsame/core/internal/parts'
import { CYCLE_DEPTH } from '../cycle-depth.ts'
import { equals } from '../equals/equals.ts'
import { PairMap } from '../pair-map.ts'
import type { Reserved } from './places.ts'
import { isSameLeaf, matchPlain } from './plain.ts'

/** The key under which a keyed collection tells how it looks keys up. Collections that differ in it differ. */
export const lookupKey: unique symbol = Symbol.for('selfsame.lookup')

/** The state of one walk. Several comparisons may share it, as long as no data changes in between. */
export interface Matching {
  steps: number
  /** If present, takes the objects that both sides have been seen to hold, or a container of them. */
  readonly kept?: object[]
  /** If present, takes each old object that was matched with another object. */
  readonly reused?: object[]
  /** If present, takes in their stead the rows that were matched as plain data, each for all its parts. */
  readonly reusedRows?: object[]
  /** The keys of very wide objects, which are slow to list again. */
  listed?: Map<object, string[]>
  readonly reserved?: Reserved | undefined
  /** Picks containers that are identical only to themselves. */
  readonly byReference?: ((part: object) => boolean) | undefined
  /** For costly pairs, how many of their leading parts are identical, or `ALL` if they are themselves. */
  progress?: PairMap<number>
  /** If present, takes the pairs that lie deep, which count as identical until their own turn comes. */
  readonly deferred?: [unknown, unknown][]
}

const ALL = -1

/** An object with so many keys is a table. */
export const WIDE = 1000

/**
 * Whether `old` can replace `next` with nobody able to tell. Stricter than `equals`: order, `-0`, holes, an
 * array's named properties and a record's uncompared fields all count. A part that leads to a cycle is identical only to itself.
 */
export function identical(old: unknown, next: unknown, byReference?: Matching['byReference']): boolean {
  try {
    return match(old, next, undefined, 0, { steps: 0, byReference })
  } catch (error) {
    if (!isTooDeep(error)) throw error
    return identicalAtAnyDepth(old, next, byReference)
  }
}

/** Whether a walk gave up because of the nesting. */
export function isTooDeep(error: unknown): boolean {
  return (within(error, undefined) as Partial<ValueError> | undefined)?.code === 'too-deep'
}

/** `identical` for values that are too deep to recurse through. It takes them a few levels at a time. */
export function identicalAtAnyDepth(
  old: unknown,
  next: unknown,
  byReference: Matching['byReference'],
): boolean {
  const deferred: [unknown, unknown][] = [[old, next]]
  const walk: Matching = { steps: 0, byReference, deferred }
  // Each turn starts below `CYCLE_DEPTH`, so every pair is noted, and none is walked twice.
  for (const pair of deferred) if (!match(pair[0], pair[1], undefined, CYCLE_DEPTH + 1, walk)) return false
  return true
}

/** `identical`, as a step of a walk. */
export function match(
  old: unknown,
  next: unknown,
  key: PropertyKey | undefined,
  depth: number,
  walk: Matching,
): boolean {
  if (typeof old !== 'object' || typeof next !== 'object' || !old || !next) return Object.is(old, next)
  if (old === next) {
    walk.kept?.push(old)
    return true
  }
  if (walk.reserved?.has(old)) return false
  const { reused, reusedRows } = walk
  const plainSteps = walk.reserved || walk.byReference || depth > CYCLE_DEPTH ? -1 : matchPlain(old, next)
  if (plainSteps >= 0) {
    walk.steps += plainSteps
    reusedRows?.push(old)
    return true
  }
  const kind = kindOf(next)
  if (kind !== kindOf(old)) return false
  if (!isContainer(kind) && !(kind === 'keyed' && walk.deferred)) {
    if (!matchLeaves(old, next, kind)) return false
    reused?.push(old)
    return true
  }
  let matched = walk.progress?.get(old, next)
  if (matched !== undefined || walk.byReference?.(next) || walk.byReference?.(old)) return matched === ALL
  if (walk.deferred && depth > 3 * CYCLE_DEPTH) {
    walk.deferred.push([old, next])
    return true
  }

  const { steps } = walk
  const reusedBefore = reused?.length ?? 0
  const rowsBefore = reusedRows?.length ?? 0
  const tracked = depth > CYCLE_DEPTH
  if (tracked) noteProgress(walk, old, next, 0)
  try {
    checkDepth(depth)
    matched =
      kind === 'object'
        ? matchObjects(old as Dictionary, next as Dictionary, depth + 1, walk)
        : matchParts(old, next, kind, depth + 1, walk)
    if (matched === ALL && !(fitsType(old, next, kind) && matchExtras(old, next, kind, depth, walk)))
      matched = 0
  } catch (error) {
    throw within(error, key)
  }
  if (tracked || walk.steps - steps > WORTH_REMEMBERING) noteProgress(walk, old, next, matched)
  // What matched inside a pair that is remembered will not be walked again, and so stays on the list.
  else if (matched !== ALL) {
    truncate(reused, reusedBefore)
    truncate(reusedRows, rowsBefore)
  }
  if (matched === ALL) reused?.push(old)
  return matched === ALL
}

function truncate(list: object[] | undefined, length: number): void {
  if (list && list.length > length) list.length = length
}

function noteProgress(walk: Matching, old: object, next: object, matched: number): void {
  walk.progress ??= new PairMap()
  walk.progress.set(old, next, matched)
}

function matchObjects(old: Dictionary, next: Dictionary, depth: number, walk: Matching): number {
  const keys = Object.keys(old)
  let count = 0
  walk.steps += keys.length
  if (keys.length >= WIDE) {
    const nextKeys = Object.keys(next)
    walk.listed ??= new Map()
    walk.listed.set(old, keys).set(next, nextKeys)
    for (const key of nextKeys) {
      if (key !== keys[count] || !match(old[key], next[key], key, depth, walk)) return count
      count++
    }
  } else {
    for (const key in next) {
      if (!Object.prototype.hasOwnProperty.call(next, key)) continue
      if (key !== keys[count]) return count
      const part = next[key]
      // Leaves are settled here, since a call for each is a tenth of the whole walk.
      if (!(typeof part === 'object' ? match(old[key], part, key, depth, walk) : isSameLeaf(old[key], part)))
        return count
      count++
    }
  }
  if (count !== keys.length) return count
  const symbols = symbolsOf(next)
  const oldSymbols = symbolsOf(old)
  walk.steps += symbols.length
  for (let index = 0; index < symbols.length; index++) {
    const key = symbols[index]
    if (key !== oldSymbols[index] || !match(old[key], next[key], key, depth, walk)) return count
  }
  return symbols.length === oldSymbols.length ? ALL : count
}

function matchParts(old: object, next: object, kind: Kind, depth: number, walk: Matching): number {
  const changed = changedPartsOf(old, next, kind)
  const oldParts = changed?.[0] ?? (isContainer(kind) ? partsOf(old, kind) : [keyOf(old)])
  const parts = changed?.[1] ?? (isContainer(kind) ? partsOf(next, kind) : [keyOf(next)])
  if (oldParts.length !== parts.length) return 0
  walk.steps += parts.length
  const isRun = parts.length > 16 && parts[0] === oldParts[0]
  const start = isRun ? endOfRun(quickToRead(parts), quickToRead(oldParts), 0, 0) : 0
  if (start || changed) walk.kept?.push(next)
  for (let index = start; index < parts.length; index++) {
    const part = parts[index]
    if (!match(oldParts[index], part, index, depth, walk)) return index
    if (part === undefined && index in oldParts !== index in parts) return index
  }
  return ALL
}

/** Whether two containers agree in what they carry beside their parts. */
function matchExtras(old: object, next: object, kind: Kind, depth: number, walk: Matching): boolean {
  if (kind === 'object') return true
  if (kind !== 'array') return match(ownStateOf(old, kind), ownStateOf(next, kind), undefined, depth, walk)
  return match(namedPartOf(old as unknown[]), namedPartOf(next as unknown[]), undefined, depth, walk)
}

function matchLeaves(old: object, next: object, kind: Kind): boolean {
  if (kind === 'keyed') return !isDraft(old) && !isDraft(next) && equals(old, next)
  // Binary data that `freeze` has copied counts as frozen, though the language cannot lock it.
  if (kind !== 'atom' || (flagsOf(next) && !flagsOf(old))) return false
  return (
    fitsType(old, next, kind) && equals(old, next) && (!(old instanceof Number) || Object.is(+old, +next))
  )
}

/**
 * Whether `old` is of a type that can stand in for `next`: the same one, or the frozen form of the same
 * built-in. Something writable never stands in for something frozen, and a draft is only ever itself.
 */
function fitsType(old: object, next: object, kind: Kind): boolean {
  if (!Object.isFrozen(old) && (Object.isFrozen(next) || isDraft(old))) return false
  if (isDraft(next)) return false
  // Engines inline these tests, which settle nearly every case, but call out for `getPrototypeOf`.
  if (kind === 'object' && old instanceof Object && next instanceof Object) return true
  if (kind === 'array' && old.constructor === next.constructor) return true
  const type: unknown = Object.getPrototypeOf(old)
  const nextType: unknown = Object.getPrototypeOf(next)
  if (kind === 'object') return isBare(old) === isBare(next)
  if (type === nextType) return (old as Dictionary)[lookupKey] === (next as Dictionary)[lookupKey]
  return (
    !!flagsOf(old) &&
    !persistenceOf(old) &&
    (nextType === Map.prototype || nextType === Set.prototype || nextType === Date.prototype)
  )
}
