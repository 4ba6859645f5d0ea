// A draft knows where it changed a long list, and notes that for whoever compares the two versions next. Finding one
// edited row among 100,000 by looking takes half as long again as making the edit.

/** A shorter list is quicker to look through than to note. */
const LONG_LIST = 1000

/** Versions go by number, so that a list does not keep the one that it was made from alive. */
interface Version {
  readonly id: number
  readonly baseId?: number
  readonly ends?: KeptEnds
}

/** How many items, at least, a list has kept at its start and at its end. */
export interface KeptEnds {
  readonly head: number
  readonly tail: number
}

const versions = /* @__PURE__ */ new WeakMap<object, Version>()
let lastId = 0

/** Notes that the frozen `list` is the frozen `base`, except at `positions`, and from `movedFrom` on. */
export function noteListEdit(
  list: readonly unknown[],
  base: readonly unknown[],
  positions: readonly number[],
  movedFrom: number,
): void {
  if (list.length < LONG_LIST) return
  let head = movedFrom
  let tail = movedFrom === base.length && movedFrom === list.length ? list.length : 0
  for (const position of positions) {
    head = Math.min(head, position)
    tail = Math.max(0, Math.min(tail, list.length - position - 1))
  }
  if (!versions.has(base)) versions.set(base, { id: ++lastId })
  versions.set(list, { id: ++lastId, baseId: versions.get(base)!.id, ends: { head, tail } })
}

/** What two lists are known to have in common, if a draft made one from the other. */
export function keptEndsOf(left: readonly unknown[], right: readonly unknown[]): KeptEnds | undefined {
  const one = left.length < LONG_LIST ? undefined : versions.get(left)
  const other = one && versions.get(right)
  if (!other) return undefined
  if (other.baseId === one.id) return other.ends
  return one.baseId === other.id ? one.ends : undefined
}
