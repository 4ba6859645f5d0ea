import { type Dictionary, copyKindOf } from '@selfsame/core/internal/kinds'
import { keysOf } from '@selfsame/core/internal/parts'
import { untracked } from '@selfsame/selectors'
import { type Arrivals, identityOf, noteAbsence, takeBack } from './absentees.ts'
import { align } from './align.ts'
import { type Part, STATE } from './part.ts'

/** One pass that gives parts their new values. It enters only what has changed and has been read. */
export class Refresh {
  /** The parts whose readers must run again. */
  readonly changed: Set<Part> = new Set()
  /** Whether the items of lists may have moved. A write through a handle says where it moves them. */
  readonly #isForeign: boolean
  readonly #removed: [item: Part, list: Part][] = []
  readonly #arrivals: Arrivals = new Map()

  constructor(isForeign: boolean) {
    this.#isForeign = isForeign
  }

  update(part: Part, value: object): void {
    const old = part.value
    if (old === value) return
    const mayHaveShifted = part.kind === 'set' || (part.kind === 'array' && this.#isForeign)
    const oldItems = mayHaveShifted ? part.items : undefined
    part.value = value
    if (oldItems) this.#followItems(part, oldItems)
    for (const [key, child] of part.children) {
      const next = part.valueAt(key)
      if (next === child.value) continue
      if (copyKindOf(next) === child.kind) this.update(child, next as object)
      else {
        child.leave()
        if (part.kind === 'array') this.noteRemoved(child, part)
      }
    }
    if (showsChange(part, old)) this.changed.add(part)
  }

  noteRemoved(item: Part, list: Part): void {
    this.#removed.push([item, list])
  }

  /** Follows the items that have come back or gone to another list, and then tells Vue. */
  finish({ root }: Part): void {
    if (root && (this.#removed.length || this.#arrivals.size)) {
      for (const [item, list] of this.#removed) if (item.isLoose) noteAbsence(root, item, list)
      for (const item of takeBack(root, this.#arrivals))
        this.update(item, item.parent!.valueAt(item.key) as object)
    }
    for (const part of this.changed) part.notify()
  }

  #followItems(list: Part, oldItems: readonly unknown[]): void {
    const moves = align(oldItems, list.items)
    const children = Array.from(list.children.values())
    const shifted = children.filter((child) => moves[child.key as number] !== child.key)
    for (const child of shifted) child.leave()
    for (const child of shifted) {
      const index = moves[child.key as number]
      if (index === undefined) this.noteRemoved(child, list)
      else child.moveTo(list, index)
      this.changed.add(list)
    }
    const taken = new Set(moves)
    list.items.forEach((item, index) => {
      if (!taken.has(index)) this.#arrivals.set(identityOf(item), [list, index])
    })
  }
}

/** Whether a reader of the part itself sees a change. One inside a child is for that child's readers. */
function showsChange(part: Part, old: object): boolean {
  const { kind, children } = part
  if (kind === 'map' || kind === 'set') return true
  const before = old as Dictionary
  const after = part.value as Dictionary
  const differs = (key: PropertyKey): boolean => !Object.is(before[key], after[key]) && !children.has(key)
  if (kind === 'array') return before.length !== after.length || part.items.some((_, index) => differs(index))
  const oldKeys = keysOf(before, kind)
  const keys = keysOf(after, kind)
  return keys.length !== oldKeys.length || keys.some((key, index) => key !== oldKeys[index] || differs(key))
}

/** `part`, once its tree has caught up with the store. */
export function catchUp(part: Part): Part {
  const { root } = part
  if (!root?.binding) return part
  const state = untracked(root.binding.store.get)
  if (!Object.is(state, root.valueAt(STATE))) {
    const refresh = new Refresh(true)
    refresh.update(root, { [STATE]: state })
    refresh.finish(root)
  }
  return part
}

/** `catchUp`, which also makes Vue's current reader depend on the part, or on one field of it. */
export function readPart(part: Part, field?: PropertyKey): Part {
  part.root?.binding?.track()
  catchUp(part).track(field)
  return part
}
