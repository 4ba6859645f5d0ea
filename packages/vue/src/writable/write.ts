import type { Dictionary } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { produce } from '@selfsame/records'
import { batch, untracked } from '@selfsame/selectors'
import { type Part, STATE, partsByHandle } from './part.ts'
import { plain } from './plain.ts'
import { Refresh } from './refresh.ts'

/** What a write does to the children of its part. */
export interface Moves {
  /** The keys whose children lose their place. */
  readonly vacated?: readonly unknown[]
  /** What the user put under each key. The handles in it go on standing for their parts there. */
  readonly placed?: readonly (readonly [key: unknown, given: unknown])[]
}

/** Edits the draft of a part that has caught up: in its store, or by itself if it is loose. */
export function write<D>(part: Part, edit: (draft: D) => unknown, moves: Moves): void {
  const { top } = part
  const recipe = (draft: unknown): void => void edit(draftOf(part, draft) as D)
  commit(part, moves, () => {
    if (!top.binding) return produce(top.value, recipe)
    top.binding.store.update(recipe)
    return valueOfRoot(top)
  })
}

/** Replaces the whole state. */
export function writeState(root: Part, given: unknown): void {
  commit(root, replacing(STATE, given), () => {
    root.binding!.store.set(plain(given))
    return valueOfRoot(root)
  })
}

export function replacing(key: unknown, given: unknown): Moves {
  return { vacated: [key], placed: [[key, given]] }
}

function valueOfRoot(root: Part): object {
  return { [STATE]: untracked(root.binding!.store.get) }
}

/** The draft of `part`, from that of the state or of the loose part that it lies in. */
function draftOf(part: Part, outermost: unknown): unknown {
  const { parent, key } = part
  if (!parent || parent.binding) return outermost
  const draft = draftOf(parent, outermost)
  if (parent.kind === 'map') return (draft as Map<unknown, unknown>).get(key)
  if (parent.kind === 'set') return Array.from(draft as Set<unknown>)[key as number]
  return (draft as Dictionary)[key as PropertyKey]
}

/** `change` makes the write, and gives the new value of the part's top. If it throws, no part has moved. */
function commit(part: Part, { vacated = [], placed = [] }: Moves, change: () => object): void {
  // The store's listeners may read handles, so they wait until the parts are in place.
  batch(() => {
    const value = change()
    const refresh = new Refresh(false)
    const children = vacated.flatMap((key) => part.children.get(key) ?? [])
    for (const child of children) child.leave()
    refresh.update(part.top, value)
    for (const [key, given] of placed) place(part, key, given, refresh)
    for (const child of children) {
      if (!child.parent) followRemoved(child, part, refresh)
    }
    if (vacated.some((key, index) => part.children.get(key) !== children[index])) refresh.changed.add(part)
    refresh.finish(part)
  })
}

function place(parent: Part, key: unknown, given: unknown, refresh: Refresh): void {
  if (typeof given !== 'object' || given === null || Object.isFrozen(given)) return
  const target = parent.childAt(key)
  if (!target) return
  if (!partsByHandle.has(given)) target.original = given
  plain(given, (part, path) => {
    const copy = path.reduce<Part | undefined>((outer, step) => outer?.childAt(step), target)
    // A value cannot stand in two places as one object, so a part that still has its place stays there.
    if (isFreeToMove(part, parent)) takePlaceOf(copy, part, refresh)
    else part.copy = copy
  })
}

/** Within a loose tree, a part has its place as long as it is in that tree. */
function isFreeToMove(part: Part, destination: Part): boolean {
  return part.isLoose && part.top !== destination.top
}

/** A move is often made by adding first and removing after, as vuedraggable does between two lists. */
function followRemoved(part: Part, from: Part, refresh: Refresh): void {
  const { copy } = part
  part.copy = undefined
  if (copy && !copy.isLoose) takePlaceOf(copy, part, refresh)
  if (!part.isLoose) return
  if (from.kind === 'array' || from.kind === 'set') refresh.noteRemoved(part, from)
  // With `v-model` it removes the item by replacing the whole list.
  for (const child of part.children.values()) followRemoved(child, part, refresh)
}

function takePlaceOf(copy: Part | undefined, part: Part, refresh: Refresh): void {
  if (!copy?.parent || copy.kind !== part.kind || !equals(copy.value, part.value)) return
  if (!copy.handle) {
    if (part.parent) refresh.changed.add(part.parent)
    part.moveTo(copy.parent, copy.key)
    refresh.update(part, copy.value)
  } else if (part.handle) {
    // Someone may hold the copy's handle too, so both stand for it from here on.
    partsByHandle.set(part.handle, copy)
    refresh.changed.add(part)
  }
}
