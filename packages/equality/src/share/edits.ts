import { checkDepth, within } from '@selfsame/core/internal/checks'
import { type Dictionary, type Kind, isContainer, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import {
  WORTH_REMEMBERING,
  changedPartsOf,
  endOfRun,
  hasKey,
  keysOf,
  partsOf,
  quickToRead,
} from '@selfsame/core/internal/parts'
import { type Matching, match } from './identical.ts'

const NONE: readonly unknown[] = []

/** A part of the next value that is not identical to what stood in its place. */
export class Edit {
  readonly next: object
  readonly kind: Kind
  /** What stood in its place, if that is of the same kind. */
  readonly old: object | undefined
  /** Its own parts. For another version of a persistent map, only those that `old` lacks. */
  own: readonly unknown[] = NONE
  isVersion = false
  /** Its parts with old ones put in, from when the first is. */
  parts: unknown[] | undefined
  /** The edits of its parts, with their positions. */
  readonly inner: [index: number, edit: Edit][] = []
  /** The parts of `old` that did not keep their place. */
  readonly lost: unknown[] = []
  /** For a part on a cycle: an edit that it leads back to, as far up as is known. */
  loop: Edit | undefined
  /** How deep it lies, while it is being walked. */
  depth: number | undefined
  /** What it becomes, and whether that is nowhere in the previous value. */
  result: object
  isNew = true
  /** Whether it is a list, all of whose items were matched with items of `old`. */
  isFromOld = false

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

  /** Whether it is a version of a persistent map that has kept some of the very entries of the old one. */
  get keepsEntries(): boolean {
    return this.isVersion && this.own.length < 2 * (this.next as ReadonlyMap<unknown, unknown>).size
  }
}

export interface Editing extends Matching {
  readonly ancestors: Edit[]
  /** Every edit, each after those inside it. */
  readonly edits: Edit[]
  /** The edits of costly parts and of those on cycles, so that a part that is shared is walked once. */
  known: Map<object, Edit> | undefined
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
  const { ancestors, steps } = walk
  let edit = ancestors.find((ancestor) => ancestor.next === next) ?? walk.known?.get(next)
  if (edit) {
    noteLoop(edit, ancestors)
    return edit
  }

  edit = new Edit(next, kind, kindOf(old) === kind ? (old as object) : undefined)
  try {
    edit.depth = ancestors.push(edit)
    checkDepth(edit.depth)
    const changed = edit.old && changedPartsOf(edit.old, next, kind)
    if (changed) {
      edit.isVersion = true
      editItems(edit, changed[1], changed[0], walk)
      walk.overlaps ||= edit.keepsEntries
    } else if (kind === 'object' || kind === 'record') editFields(edit, keysOf(next, kind), walk)
    else if (isContainer(kind)) {
      const oldItems = edit.old ? partsOf(edit.old, kind) : NONE
      editItems(edit, quickToRead(partsOf(next, kind)), quickToRead(oldItems), walk)
    }
  } catch (error) {
    throw within(error, key)
  }
  ancestors.pop()
  edit.depth = undefined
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

function editFields(edit: Edit, keys: readonly PropertyKey[], walk: Editing): void {
  const next = edit.next as Dictionary
  const old = (edit.old ?? {}) as Dictionary
  const depth = walk.ancestors.length
  edit.own = keys.map((key) => next[key])
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const part = edit.own[index]
    const found = old[key]
    const oldPart = isObject(found) && (found === part || hasKey(old, key)) ? found : undefined
    if (oldPart && match(oldPart, part, key, depth, walk)) {
      edit.put(index, oldPart)
      continue
    }
    if (oldPart) edit.lost.push(oldPart)
    const inner = isObject(part) && editOf(oldPart, part, key, walk)
    if (inner) edit.inner.push([index, inner])
  }
  const oldKeys = edit.old ? keysOf(old, edit.kind as 'object') : []
  for (let index = 0; index < oldKeys.length; index++) {
    const key = oldKeys[index]
    if (key !== keys[index] && !hasKey(next, key)) edit.lost.push(old[key])
  }
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

// How far past its expected place an item is looked for. Whatever is further off is left to the pool.
const LOOK_AHEAD = 4

/** Follows items that have shifted, so that an insert or a removal costs no more than no change at all. */
function editItems(edit: Edit, items: readonly unknown[], old: readonly unknown[], walk: Editing): void {
  const depth = walk.ancestors.length
  // The comparison that found the lists to differ has got this far already.
  const start = walk.progress?.get(edit.old, edit.next) ?? 0
  const isKept = new Uint8Array(old.length)
  edit.own = items
  /** The position after the last old item that was matched, and how far that item had shifted. */
  let cursor = 0
  let shift = 0
  let misses = 0
  edit.isFromOld = true
  /** Where each old item is, once the lists turn out to hold the very same objects in other places. */
  let places: Map<unknown, number> | undefined

  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (!isObject(item)) {
      edit.isFromOld = false
      continue
    }
    const expected = index + shift
    if (old[expected] === item) {
      const end = endOfRun(items, old, index, shift)
      walk.overlaps = true
      cursor = end + shift
      isKept.fill(1, expected, cursor)
      index = end - 1
      continue
    }
    let at = index < start ? index : (places?.get(item) ?? -1)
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
    if (at < 0) {
      edit.isFromOld = false
      const inner = editOf(old[expected], item, edit.kind === 'map' ? index >> 1 : index, walk)
      if (inner) edit.inner.push([index, inner])
      continue
    }
    walk.overlaps ||= old[at] === item
    edit.put(index, old[at])
    isKept[at] = 1
    cursor = at + 1
    shift = at - index
  }
  for (let place = isKept.indexOf(0); place >= 0; place = isKept.indexOf(0, place + 1)) {
    if (isObject(old[place])) edit.lost.push(old[place])
  }
}
