import {
  FROZEN,
  HELD,
  addFlags,
  changedPartsOf,
  endOfRun,
  flagsOf,
  isContainer,
  kindOf,
  partsOf,
  quickToRead,
} from '@selfsame/core/internal'

/** Whether `part` is frozen, and is or has been in the state of a store or a registry. */
export function isHeld(part: object): boolean {
  return (flagsOf(part) & (HELD | FROZEN)) === (HELD | FROZEN)
}

/** Marks frozen data as part of some state. What it has in common with `previous`, which is marked, is not read. */
export function markHeld(value: unknown, previous?: unknown): void {
  const pending = [value, previous]
  while (pending.length) {
    const old = pending.pop()
    const part = pending.pop() as object
    if (!isUnmarked(part)) continue
    addFlags(part, HELD)
    const kind = kindOf(part)
    if (!isContainer(kind)) continue
    const hasOld = kindOf(old) === kind
    const changed = hasOld ? changedPartsOf(old as object, part, kind) : undefined
    const children = changed?.[1] ?? quickToRead(partsOf(part, kind))
    const oldChildren = changed?.[0] ?? (hasOld ? quickToRead(partsOf(old as object, kind)) : [])
    for (let index = 0; index < children.length; index++) {
      index = endOfRun(children, oldChildren, index, 0)
      if (isUnmarked(children[index])) pending.push(children[index], oldChildren[index])
    }
  }
}

function isUnmarked(part: unknown): boolean {
  const flags = typeof part === 'object' && part !== null ? flagsOf(part) : 0
  return flags !== 0 && !(flags & HELD)
}
