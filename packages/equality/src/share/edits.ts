import {
  type Dictionary,
  type Kind,
  WORTH_REMEMBERING,
  changedPartsOf,
  checkDepth,
  hasKey,
  isContainer,
  isDraft,
  keysOf,
  kindOf,
  partsOf,
  within,
} from '@selfsame/core/internal'
import { type Matching, match } from './identical.ts'

/** A part of the next value that is not identical to what stood in its place. */
export class Edit {
  readonly next: object
  readonly kind: Kind
  /** What stood in its place, if that is of the same kind. */
  readonly old: object | undefined
  /** For each of its parts: the old part that can stand in for it, an `Edit`, or else the part itself. */
  parts: unknown[] = []
  /** For another version of a persistent map: the parts that `old` lacks, which are all that the edit is about. */
  changed: readonly unknown[] | undefined
  /** The parts of `old` that did not keep their place. */
  readonly lost: unknown[] = []
  /** For a part on a cycle: an edit that it leads back to, as far up as is known. */
  loop: Edit | undefined
  /** How deep it lies, while it is being walked. */
  depth: number | undefined
  /** What it becomes, once that is settled, and whether that is nowhere in the previous value. */
  result: object | undefined
  isNew = false
  /** Whether it is a list, all of whose items are the very items of `old`. */
  isFromOld = false
  /** Whether the ordering of edits has looked inside it. */
  isOpened = false

  constructor(next: object, kind: Kind, old: object | undefined) {
    this.next = next
    this.kind = kind
    this.old = old
  }
}

export interface Editing extends Matching {
  readonly ancestors: Edit[]
  /** The edits of costly parts and of those on cycles, so that a part that is shared is walked once. */
  known: Map<object, Edit> | undefined
}

/** The edit from `old` to `next`, which are known not to be identical. What has nothing to share is left as it is. */
export function editOf(old: unknown, next: unknown, key: PropertyKey | undefined, walk: Editing): unknown {
  const kind = kindOf(next)
  if (kind === 'primitive' || kind === 'identity' || kind === 'custom' || walk.byReference?.(next as object))
    return next
  if (isDraft(next as object)) return next
  const { ancestors, steps } = walk
  let edit = ancestors.find((ancestor) => ancestor.next === next) ?? walk.known?.get(next as object)
  if (edit) {
    noteLoop(edit, ancestors)
    return edit
  }

  edit = new Edit(next as object, kind, kindOf(old) === kind ? (old as object) : undefined)
  if (!isContainer(kind)) return edit
  try {
    edit.depth = ancestors.push(edit)
    checkDepth(edit.depth)
    const changed = edit.old && changedPartsOf(edit.old, edit.next, kind)
    if (changed) {
      edit.changed = changed[1]
      walk.overlaps ||= isEditedVersion(edit)
      editItems(edit, changed[1], changed[0], walk)
    } else if (kind === 'object' || kind === 'record') editFields(edit, keysOf(edit.next, kind), walk)
    else editItems(edit, partsOf(edit.next, kind), edit.old ? partsOf(edit.old, kind) : [], walk)
  } catch (error) {
    throw within(error, key)
  }
  ancestors.pop()
  edit.depth = undefined
  walk.steps += edit.parts.length
  if (edit.loop || walk.steps - steps > WORTH_REMEMBERING) {
    walk.known ??= new Map()
    walk.known.set(edit.next, edit)
  }
  return edit
}

/** Whether `edit` is of a persistent map that has kept some of the very entries of the old one. */
export function isEditedVersion({ changed, next }: Edit): boolean {
  return !!changed && changed.length < 2 * (next as ReadonlyMap<unknown, unknown>).size
}

/** If `edit` is an ancestor, or on a cycle with one, then all from that ancestor down are on the cycle. */
function noteLoop(edit: Edit, ancestors: Edit[]): void {
  while (!edit.depth && edit.loop && edit.loop !== edit) edit = edit.loop
  for (const inner of edit.depth ? ancestors.slice(edit.depth - 1) : []) {
    if (!inner.loop || inner.loop.depth! > edit.depth!) inner.loop = edit
  }
}

function editFields(edit: Edit, keys: readonly PropertyKey[], walk: Editing): void {
  const next = edit.next as Dictionary
  const old = (edit.old ?? {}) as Dictionary
  const depth = walk.ancestors.length
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const part = next[key]
    const oldPart = typeof old[key] === 'object' && hasKey(old, key) ? old[key] : undefined
    const isKept = typeof part === 'object' && match(oldPart, part, key, depth, walk)
    if (oldPart && !isKept) edit.lost.push(oldPart)
    edit.parts.push(isKept ? oldPart : editOf(oldPart, part, key, walk))
  }
  for (const key of edit.old ? keysOf(old, edit.kind as 'object') : [])
    if (!hasKey(next, key)) edit.lost.push(old[key])
}

// How far past its expected place an item is looked for. Whatever is further off is left to the pool.
const LOOK_AHEAD = 4

/** Follows items that have shifted, so that an insert or a removal costs no more than no change at all. */
function editItems(edit: Edit, items: readonly unknown[], old: readonly unknown[], walk: Editing): void {
  const depth = walk.ancestors.length
  // The comparison that found the lists to differ has got this far already.
  const start = walk.progress?.get(edit.old, edit.next) ?? 0
  const parts = start ? Array.from(old).slice(0, start) : []
  edit.parts = parts
  const isKept = new Uint8Array(old.length).fill(1, 0, start)
  /** The position after the last old item that was matched, and how far that item had shifted. */
  let cursor = start
  let shift = 0
  let misses = 0
  edit.isFromOld = true
  /** Where each old item is, once the lists turn out to hold the very same objects in other places. */
  let places: Map<unknown, number> | undefined

  for (let index = start; index < items.length; index++) {
    const item = items[index]
    if (typeof item !== 'object' || item === null) {
      edit.isFromOld = false
      parts.push(item)
      continue
    }
    const expected = index + shift
    let at = old[expected] === item ? expected : (places?.get(item) ?? -1)
    for (let probe = 0; at < 0 && probe <= LOOK_AHEAD + 1; probe++) {
      const place = probe > LOOK_AHEAD ? cursor : expected + probe
      if (place < old.length && match(old[place], item, index, depth, walk)) at = place
    }
    if (at < 0 && !places) {
      misses++
      // Asked only at each power of two, since it reads the whole list.
      if ((misses & (misses - 1)) === 0) at = old.indexOf(item)
      if (at >= 0) places = new Map(Array.from(old, (part, place) => [part, place]))
    }
    edit.isFromOld &&= at >= 0
    if (at < 0) parts.push(editOf(old[expected], item, edit.kind === 'map' ? index >> 1 : index, walk))
    else {
      walk.overlaps ||= old[at] === item
      parts.push(old[at])
      isKept[at] = 1
      cursor = at + 1
      shift = at - index
    }
  }
  for (let place = start; place < old.length; place++)
    if (!isKept[place] && typeof old[place] === 'object') edit.lost.push(old[place])
}
