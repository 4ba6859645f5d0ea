// Which items of one list are which of another, where the same item may occur many times, as numbers do. Pairing
// them first come, first served would turn one move into hundreds. So this first looks for the fewest inserts,
// removals and replacements that lead from one list to the other, by Ukkonen's method: for each count of edits, it
// notes how far along each diagonal of the two lists that many can get. A few edits cost one pass, and no hashing.
// The search gives up after a linear amount of work, and what it leaves is paired through a map.

import { changedStretch, isSame } from './stretch.ts'

/** For each item of `next`, the position of the same item in `old`, or -1. No position is given twice. */
export function pairSame(old: readonly unknown[], next: readonly unknown[]): Int32Array {
  const origins = new Int32Array(next.length).fill(-1)
  if (!old.length || !next.length || pairAsOneMove(old, next, origins)) return origins
  const isTaken = new Uint8Array(old.length)
  const reaches = searchEdits(old, next)
  if (reaches) pairAlong(reaches, old.length, origins, isTaken)
  else if (old.length === next.length) {
    for (let at = 0; at < old.length; at++) {
      if (!isSame(old[at], next[at])) continue
      origins[at] = at
      isTaken[at] = 1
    }
  }

  // The free positions of each item form a chain, from the first to the last.
  const firsts = new Map<unknown, number>()
  const following = new Int32Array(old.length)
  for (let at = old.length - 1; at >= 0; at--) {
    if (isTaken[at]) continue
    following[at] = firsts.get(old[at]) ?? -1
    firsts.set(old[at], at)
  }
  for (let at = 0; firsts.size && at < next.length; at++) {
    if (origins[at] >= 0) continue
    origins[at] = firsts.get(next[at]) ?? -1
    if (origins[at] >= 0) firsts.set(next[at], following[origins[at]])
  }
  return origins
}

/** Pairs every item, if the lists differ by one move. The search below might take that for two replacements. */
function pairAsOneMove(old: readonly unknown[], next: readonly unknown[], origins: Int32Array): boolean {
  if (old.length !== next.length) return false
  const { start, end } = changedStretch(old, next)
  const last = end - 1
  const shift = [1, -1].find((by) => {
    const [from, to] = by > 0 ? [start, last] : [last, start]
    if (last <= start || !isSame(old[from], next[to])) return false
    for (let at = from; at !== to; at += by) if (!isSame(old[at + by], next[at])) return false
    return true
  })
  if (!shift) return false
  for (let at = 0; at < origins.length; at++) origins[at] = at < start || at > last ? at : at + shift
  if (shift > 0) origins[last] = start
  else origins[start] = last
  return true
}

const UNREACHED = -2

/** `reaches[edits][edits + shift]` is how many old items are passed, with `shift` more of the new ones. */
function searchEdits(old: readonly unknown[], next: readonly unknown[]): Int32Array[] | undefined {
  const reaches: Int32Array[] = []
  const growth = next.length - old.length
  const mostEdits = 64 + Math.sqrt(old.length + next.length) / 2
  let steps = 16 * (old.length + next.length) + 4096
  if (Math.abs(growth) > mostEdits) return undefined
  for (let edits = 0; edits <= mostEdits && steps > 0; edits++) {
    const reach = new Int32Array(2 * edits + 1).fill(UNREACHED)
    reaches.push(reach)
    for (let shift = Math.max(-edits, -old.length); shift <= Math.min(edits, next.length); shift++) {
      const limit = Math.min(old.length, next.length - shift)
      const from = edits && Math.min(limit, afterEdit(reaches[edits - 1], shift))
      let at = from
      while (at < limit && isSame(old[at], next[at + shift])) at++
      steps -= at - from
      reach[edits + shift] = at
      if (shift === growth && at === old.length) return reaches
    }
  }
  return undefined
}

function reachOn(reach: Int32Array, shift: number): number {
  const index = (reach.length >> 1) + shift
  return index >= 0 && index < reach.length ? reach[index] : UNREACHED
}

/** The furthest that one more replacement, removal or insert gets on a diagonal. */
function afterEdit(reach: Int32Array, shift: number): number {
  return Math.max(reachOn(reach, shift) + 1, reachOn(reach, shift + 1) + 1, reachOn(reach, shift - 1))
}

/** Walks the edits back from the end, and pairs the items between them. */
function pairAlong(reaches: Int32Array[], oldLength: number, origins: Int32Array, isTaken: Uint8Array): void {
  let shift = origins.length - oldLength
  for (let edits = reaches.length - 1; edits >= 0; edits--) {
    const from = edits && afterEdit(reaches[edits - 1], shift)
    const to = reachOn(reaches[edits], shift)
    for (let at = from; at < to; at++) {
      origins[at + shift] = at
      isTaken[at] = 1
    }
    if (!edits || from === reachOn(reaches[edits - 1], shift) + 1) continue
    shift += from === reachOn(reaches[edits - 1], shift + 1) + 1 ? 1 : -1
  }
}
