import { type ContainerKind, type Dictionary, isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { FROZEN, HELD, addFlags, flagsOf } from '@selfsame/core/internal/mark'
import { changedPartsOf, endOfRun, keysOf, partsOf, quickToRead } from '@selfsame/core/internal/parts'

/** Whether `part` is frozen, and is or has been in the state of a store or a registry. */
export function isHeld(part: object): boolean {
  return (flagsOf(part) & (HELD | FROZEN)) === (HELD | FROZEN)
}

/** Marks frozen data as part of some state. What it has in common with `previous`, which is marked, is not read. */
export function markHeld(value: unknown, previous?: unknown): void {
  if (!isUnmarked(value)) return
  const pending = [value, previous]
  while (pending.length) {
    const old = pending.pop()
    const part = pending.pop() as object
    if (!isUnmarked(part)) continue
    addFlags(part, HELD)
    const kind = kindOf(part)
    if (!isContainer(kind)) continue
    const like = kindOf(old) === kind ? (old as object) : undefined
    if (kind === 'object') addFields(pending, part as Dictionary, like as Dictionary | undefined)
    else addItems(pending, part, kind, like)
  }
}

/** Adds each unmarked field, with the old one under its key. That spares listing the old object at all. */
function addFields(pending: unknown[], object: Dictionary, old: Dictionary | undefined): void {
  for (const key of keysOf(object, 'object')) {
    if (isUnmarked(object[key])) pending.push(object[key], old?.[key])
  }
}

/** Adds each unmarked part of any other container, with the old one in its position. */
function addItems(pending: unknown[], container: object, kind: ContainerKind, old: object | undefined): void {
  const changed = old && changedPartsOf(old, container, kind)
  const items = changed?.[1] ?? quickToRead(partsOf(container, kind))
  const oldItems = changed?.[0] ?? (old ? quickToRead(partsOf(old, kind)) : [])
  for (let index = 0; index < items.length; index++) {
    index = endOfRun(items, oldItems, index, 0)
    if (isUnmarked(items[index])) pending.push(items[index], oldItems[index])
  }
}

function isUnmarked(part: unknown): boolean {
  const flags = typeof part === 'object' && part !== null ? flagsOf(part) : 0
  return flags !== 0 && !(flags & HELD)
}
