import type { ContainerKind, Kind } from '@selfsame/core/internal/kinds'
import { HELD, flagsFrom, flagsOf, seal, sealArray } from '@selfsame/core/internal/mark'
import { copyNamed, objectFrom, pairUp, persistenceOf } from '@selfsame/core/internal/parts'
import { rebuild } from './rebuild.ts'
import { type Edit, type Editing, editOf } from './edits.ts'
import { WIDE, identicalAtAnyDepth, isTooDeep, match } from './identical.ts'
import { findMoves } from './moves.ts'
import { Places, type Reserved } from './places.ts'
import { findInPlain } from './plain.ts'
import { Search } from './search.ts'

// `share` works in four steps, and each sees only what the one before left over.
//
// 1. Match (identical.ts). If `previous` can stand in for `next`, it is the result.
// 2. Edit (edits.ts). Each part is compared with what stood in its place, following lists whose items have shifted
//    (pair-items.ts). The parts that differ make a tree of edits.
// 3. Move (moves.ts), from the outermost edit in. Each is looked for among the old parts that lost their place
//    (pool.ts).
// 4. Build (here), from the innermost edit out. One that was not found is copied if something inside it was replaced
//    (rebuild.ts), and else kept.
//
// No step makes one object of two. An old part is given out once, and not at all if `next` itself has put it somewhere
// new. Where an edit turns out to have borrowed from such a part, or from one that moves in step 3, all starts again
// with that part set aside.

/**
 * A value indistinguishable from `next` that reuses the equal parts of `previous`, even those that moved. A part is
 * never put in a new place while it still stands in its old one, so two equal rows stay two objects.
 * It is `previous` itself if nothing changed. Neither argument is changed, and frozen data stays frozen.
 *
 * @example
 * ```ts
 * const before = [{ id: 1 }, { id: 2 }]
 * share(before, [{ id: 0 }, { id: 1 }, { id: 2 }])[1] === before[0] // => true
 * ```
 */
export function share<T>(previous: unknown, next: T): T {
  return shareWith(previous, next, NO_RULES)
}

/** The containers that `shareWith` treats with more care than plain data. */
export interface ShareRules {
  /** Picks those that are neither copied nor swapped for an equal one. */
  readonly byReference?: (part: object) => boolean
  /** Picks those that may be swapped for an identical one, but are never copied. */
  readonly isWhole?: ((part: object) => boolean) | undefined
  /** Picks those that are known to hold nothing old, and so are not looked into. */
  readonly isAllNew?: (part: object) => boolean
  /** Hears of each part of `next` that is not identical to what stood in its place. */
  readonly onChange?: (part: object, kind: Kind) => void
  /** Takes the writable copies that are made of long lists and very wide objects. Nobody else has seen them. */
  readonly tables?: Map<object, Table>
  /** The parts of `previous` that have been given a place outside `next`. */
  readonly reserved?: Reserved | undefined
}

/** A list or an object with no holes, symbol keys or named properties, most of whose parts are those of an `old` one. */
export interface Table {
  readonly old: object
  /** Where it holds any other object. */
  readonly newKeys: readonly PropertyKey[]
}

const NO_RULES: ShareRules = {}

/** `share`, with rules for some containers. */
export function shareWith<T>(previous: unknown, next: T, rules: ShareRules): T {
  if (typeof previous !== 'object' || typeof next !== 'object' || !previous || !next || previous === next)
    return next
  try {
    return shareParts(previous, next, rules) as T
  } catch (error) {
    if (!isTooDeep(error)) throw error
    // Sharing is only an optimisation, so a value too deep to take apart is kept or replaced whole.
    return identicalAtAnyDepth(previous, next, rules.byReference) ? (previous as T) : next
  }
}

function shareParts(previous: object, next: object, rules: ShareRules, moving?: Reserved): object {
  const { byReference, isAllNew, onChange, reserved } = rules
  const walk: Editing = {
    steps: 0,
    kept: [],
    reused: [],
    reusedRows: [],
    reserved,
    moving,
    byReference,
    isAllNew,
    onChange,
    ancestors: [],
    edits: [],
    known: undefined,
  }
  if (match(previous, next, undefined, 0, walk)) return previous
  const root = editOf(previous, next, undefined, walk)
  if (!root) return next

  const placed = new Places(reserved)
  for (const edit of walk.edits) placed.add(edit.next)
  if (hasReusedAny(placed, walk)) return shareParts(previous, next, { ...rules, reserved: placed }, moving)

  findMoves(previous, root, placed, walk, rules.isWhole)
  const bereft = walk.edits.filter((edit) => edit.borrows && placed.has(edit.old))
  if (bereft.length) {
    const lenders = new Places(moving)
    for (const edit of bereft) lenders.add(edit.old)
    return shareParts(previous, next, rules, lenders)
  }
  build(previous, walk, rules.tables)
  return root.result
}

/** Whether any of the edited parts is an old one that has also been matched, or has lent its parts, in its old place. */
function hasReusedAny(edited: Reserved, { edits, reused, reusedRows }: Editing): boolean {
  if (edits.some((edit) => edited.has(edit.old)) || reused.some((part) => edited.has(part))) return true
  return edits.some((edit) => Object.isFrozen(edit.next)) && findInPlain(reusedRows, edited).length > 0
}

/** Gives each open edit its result. */
function build(previous: object, { edits, kept }: Editing, tables: ShareRules['tables']): void {
  const search = new Search([previous], Infinity)
  for (const edit of edits) {
    if (!edit.isOpen) continue
    for (const inner of edit.inner) edit.put(inner[0], inner[1].result)
    const { next, parts } = edit
    if (!parts) continue
    // An old part is never replaced by a copy, so that a row which is also `selected` stays one object. If a large
    // map was passed over, whatever has been in a store is taken to be in it.
    if (kept.length && (search.finds(next) ?? flagsOf(next) & HELD)) continue
    edit.result = withParts(edit, parts) ?? next
    if (tables && parts.length >= WIDE && edit.result !== next) noteTable(edit, tables)
  }
}

function noteTable(
  { old, result, kind, keys, unmatched, isPlainList }: Edit,
  tables: Map<object, Table>,
): void {
  const isPlain = kind === 'object' ? typeof keys!.at(-1) === 'string' : isPlainList
  if (!old || !isPlain || Object.isFrozen(result)) return
  tables.set(result, { old, newKeys: keys ? unmatched.map((index) => keys[index]) : unmatched })
}

/** A copy of `next` that holds `parts`, unless no faithful one can be made. */
function withParts(edit: Edit, parts: unknown[]): object | undefined {
  const { old, next, kind, keys, isVersion } = edit
  if (isVersion) return persistenceOf(next)!.apply(old!, next, pairUp(parts))
  const isCollection = kind === 'map' || kind === 'set'
  const mayHaveHoles = kind === 'array' && parts.includes(undefined)
  if (mayHaveHoles)
    for (let index = 0; index < parts.length; index++)
      if (!(index in next)) Reflect.deleteProperty(parts, index)
  const copy =
    kind === 'object' ? objectFrom(keys!, parts, next) : rebuild(next, kind as ContainerKind, parts)
  // Two equal members of a native set would merge if both were replaced by one old part.
  if (!copy || (isCollection && (copy as Set<unknown>).size !== (next as Set<unknown>).size)) return undefined
  const itemsOnly = kind === 'array' ? copyNamed(next as unknown[], parts) : 0
  edit.isPlainList = !!itemsOnly && !mayHaveHoles
  if (!Object.isFrozen(next) || Object.isFrozen(copy)) return copy
  // A native collection that someone else has locked cannot be locked again in the same way.
  if (isCollection) return undefined
  if (kind === 'array') return sealArray(parts, itemsOnly)
  return kind === 'record' ? Object.freeze(copy) : seal(copy, flagsFrom(parts))
}
