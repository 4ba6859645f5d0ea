// An undo or another tab may bring back an item that has left its list, or put it in another list, while a form still
// edits it. So each store's absent items are remembered, for as long as someone holds them.

import { copyKindOf } from '@selfsame/core/internal/kinds'
import { weakRef } from '@selfsame/core/internal/realm'
import { equals } from '@selfsame/equality'
import { idOf } from './align.ts'
import type { Part } from './part.ts'

/** Where each item that is new to its list stands, by `identityOf`. */
export type Arrivals = Map<unknown, [list: Part, index: number]>

export function identityOf(item: unknown): unknown {
  return idOf(item) ?? item
}

const absenteesByRoot = new WeakMap<Part, Set<WeakRef<Part>>>()
/** The list that each item left, and its value at the time. */
const absences = new WeakMap<Part, { readonly list: Part; readonly value: object }>()

export function noteAbsence(root: Part, item: Part, list: Part): void {
  const absentees = absenteesByRoot.get(root) ?? new Set()
  absenteesByRoot.set(root, absentees.add(weakRef(item)))
  absences.set(item, { list, value: item.value })
  item.top.formerRoot = root
}

/** Gives each absent item that has arrived its place, and returns those. Forgets the ones that nobody holds. */
export function takeBack(root: Part, arrivals: Arrivals): Part[] {
  const returned: Part[] = []
  const absentees = absenteesByRoot.get(root) ?? new Set()
  for (const held of absentees) {
    const item = held.deref()
    if (item?.isLoose && moveToArrival(item, arrivals)) returned.push(item)
    if (!item?.isLoose) absentees.delete(held)
  }
  return returned
}

function moveToArrival(item: Part, arrivals: Arrivals): boolean {
  const absence = absences.get(item)!
  const [list, index] = arrivals.get(identityOf(absence.value)) ?? []
  if (!list || list.children.has(index)) return false
  const value = list.valueAt(index)
  // In another list, the same `id` may belong to something else.
  const isSame = list === absence.list || equals(value, absence.value)
  if (!isSame || copyKindOf(value) !== item.kind) return false
  item.moveTo(list, index)
  return true
}
