import { checkDepth, within } from '@selfsame/core/internal/checks'
import { type Dictionary, type Kind, isContainer, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import {
  WORTH_REMEMBERING,
  changedPartsOf,
  hasKey,
  isNumbered,
  keysOf,
  partsOf,
  quickToRead,
  symbolsOf,
} from '@selfsame/core/internal/parts'
import { type Matching, WIDE, match } from './identical.ts'
import { pairItems } from './pair-items.ts'
import type { Reserved } from './places.ts'

const NONE: readonly unknown[] = []

/** A part of the next value that is not identical to what stood in its place. */
export class Edit {
  readonly next: object
  readonly kind: Kind
  /** What stood in its place, if that is of the same kind. */
  readonly old: object | undefined
  /** Its own parts. For another version of a persistent map, only those that `old` lacks. */
  own: readonly unknown[] = NONE
  /** The keys of those parts, for an object or a record. */
  keys: readonly PropertyKey[] | undefined
  isVersion = false
  /** For a list that has been copied, whether it has neither holes nor named properties. */
  isPlainList = false
  /** Its parts with old ones put in, from when the first is. */
  parts: unknown[] | undefined
  /** The positions of its objects that were not matched with a part of `old`. */
  readonly unmatched: number[] = []
  /** The edits of its parts, with their positions. */
  readonly inner: [index: number, edit: Edit][] = []
  /** The parts of `old` that did not keep their place. */
  readonly lost: unknown[] = []
  /** For a part on a cycle: an edit that it leads back to, as far up as is known. */
  loop: Edit | undefined
  /** How deep it lies, while it is being walked. */
  depth: number | undefined
  /** Whether it is a list, all of whose items were matched with items of `old`. */
  isFromOld = false
  /** Whether it is or holds a version of a persistent map that has kept some of the very entries of the old one. */
  keepsEntries = false
  /** Whether it holds some of the very parts of `old`. */
  overlaps = false
  /** Whether it is to be made of its parts, as opposed to being kept or replaced whole. */
  isOpen = false
  /** What it becomes. */
  result: object

  constructor(next: object, kind: Kind, old: object | undefined) {
    this.next = next
    this.kind = kind
    this.old = old
    this.result = next
  }

  /** Has `part` stand in for the one at `index`. Most edits never need the copy that this makes. */
  put(index: number, part: unknown): void {
    if (part === this.own[index]) return
    this.parts ??= Array.from(this.own)
    this.parts[index] = part
  }

  /** Whether it uses parts of `old`, which therefore cannot stand anywhere else. */
  get borrows(): boolean {
    return (this.isOpen && !!this.parts) || (this.overlaps && this.result === this.next)
  }

  addInner(index: number, inner: Edit | undefined): void {
    this.unmatched.push(index)
    if (!inner) return
    this.inner.push([index, inner])
    this.keepsEntries ||= inner.keepsEntries
  }
}

export interface Editing extends Matching {
  readonly kept: object[]
  readonly reused: object[]
  readonly reusedRows: object[]
  /** Old parts that are known to move whole, and so lend their parts to no edit. */
  readonly moving: Reserved | undefined
  readonly ancestors: Edit[]
  /** Every edit, each after those inside it. */
  readonly edits: Edit[]
  /** The edits of costly parts and of those on cycles, so that a part that is shared is walked once. */
  known: Map<object, Edit> | undefined
  readonly isAllNew: ((part: object) => boolean) | undefined
  readonly onChange: ((part: object, kind: Kind) => void) | undefined
}

/** The edit from `old` to `next`, which are known not to be identical. What has nothing to share has none. */
export function editOf(
  old: unknown,
  next: object,
  key: PropertyKey | undefined,
  walk: Editing,
): Edit | undefined {
  const kind = kindOf(next)
  walk.onChange?.(next, kind)
  if (kind === 'identity' || kind === 'custom' || isDraft(next) || walk.byReference?.(next)) return undefined
  if (walk.isAllNew?.(next)) return undefined
  const { ancestors, steps } = walk
  const keptBefore = walk.kept.length
  let edit = ancestors.find((ancestor) => ancestor.next === next) ?? walk.known?.get(next)
  if (edit) {
    noteLoop(edit, ancestors)
    return edit
  }

  const isBase = kindOf(old) === kind && !walk.reserved?.has(old) && !walk.moving?.has(old)
  edit = new Edit(next, kind, isBase ? (old as object) : undefined)
  try {
    edit.depth = ancestors.push(edit)
    checkDepth(edit.depth)
    const changed = edit.old && changedPartsOf(edit.old, next, kind)
    if (changed) {
      edit.isVersion = true
      edit.keepsEntries = changed[1].length < 2 * (next as ReadonlyMap<unknown, unknown>).size
      if (edit.keepsEntries) walk.kept.push(next)
      editItems(edit, changed[1], changed[0], walk)
    } else if (kind === 'object' || kind === 'record') editFields(edit, walk)
    else if (isContainer(kind)) {
      const oldItems = edit.old ? partsOf(edit.old, kind) : NONE
      editItems(edit, quickToRead(partsOf(next, kind)), quickToRead(oldItems), walk)
    }
  } catch (error) {
    throw within(error, key)
  }
  ancestors.pop()
  edit.depth = undefined
  edit.overlaps = walk.kept.length > keptBefore
  walk.edits.push(edit)
  walk.steps += edit.own.length
  if (edit.loop || walk.steps - steps > WORTH_REMEMBERING) {
    walk.known ??= new Map()
    walk.known.set(next, edit)
  }
  return edit
}

/** If `edit` is an ancestor, or on a cycle with one, then all from that ancestor down are on the cycle. */
function noteLoop(edit: Edit, ancestors: Edit[]): void {
  while (!edit.depth && edit.loop && edit.loop !== edit) edit = edit.loop
  for (const inner of edit.depth ? ancestors.slice(edit.depth - 1) : []) {
    if (!inner.loop || inner.loop.depth! > edit.depth!) inner.loop = edit
  }
}

function editFields(edit: Edit, walk: Editing): void {
  const next = edit.next as Dictionary
  const old = (edit.old ?? {}) as Dictionary
  const depth = walk.ancestors.length
  const keys = listKeys(next, edit.kind, walk)
  const oldKeys = edit.old ? listKeys(old, edit.kind, walk) : []
  const known = knownPartsOf(edit, walk)
  edit.keys = keys
  edit.own = valuesAt(next, keys)
  const oldParts = valuesAt(old, oldKeys)
  /** How many leading keys the two have in common. */
  let inStep = 0
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const part = edit.own[index]
    const isInStep = key === oldKeys[index]
    const found = isInStep ? oldParts[index] : old[key]
    if (isInStep && inStep === index) inStep++
    const isOwn = isObject(found) && (isInStep || found === part || hasKey(old, key))
    const oldPart = isOwn ? found : undefined
    if (oldPart && ((index < known && oldPart !== part) || match(oldPart, part, key, depth, walk))) {
      edit.put(index, oldPart)
      continue
    }
    if (oldPart) edit.lost.push(oldPart)
    if (isObject(part)) edit.addInner(index, editOf(oldPart, part, key, walk))
  }
  for (let index = inStep; index < oldKeys.length; index++) {
    const key = oldKeys[index]
    if (key !== keys[index] && !hasKey(next, key)) edit.lost.push(old[key])
  }
}

function valuesAt(object: Dictionary, keys: readonly PropertyKey[]): unknown[] {
  // To read a numbered table by its keys would turn each back into a number.
  return keys.length >= WIDE && isNumbered(keys) ? Object.values(object) : keys.map((key) => object[key])
}

function listKeys(value: object, kind: Kind, walk: Editing): readonly PropertyKey[] {
  const listed = walk.listed?.get(value)
  return listed && !symbolsOf(value).length ? listed : keysOf(value, kind as 'object' | 'record')
}

/** How many leading parts were seen to be identical by the comparison that found the whole to differ. */
function knownPartsOf(edit: Edit, walk: Editing): number {
  return walk.progress?.get(edit.old, edit.next) ?? 0
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function editItems(edit: Edit, items: readonly unknown[], old: readonly unknown[], walk: Editing): void {
  const known = knownPartsOf(edit, walk)
  const { parts, unmatched, isTaken } = pairItems(items, old, known, walk.ancestors.length, walk)
  edit.own = items
  edit.parts = parts
  edit.isFromOld = !unmatched.length
  for (let place = isTaken.indexOf(0); place >= 0; place = isTaken.indexOf(0, place + 1)) {
    if (isObject(old[place])) edit.lost.push(old[place])
  }
  for (let at = 0; at < unmatched.length; at += 2) {
    const index = unmatched[at]
    const place = unmatched[at + 1]
    // An old item lends its parts only if it has left the list, and to one new item only.
    const base = isTaken[place] === 0 ? old[place] : undefined
    isTaken[place] = 1
    edit.addInner(index, editOf(base, items[index] as object, edit.kind === 'map' ? index >> 1 : index, walk))
  }
}
