// An operation's positions count the list as the operations before it have left it, and finding them by editing a
// list would make a shuffle quadratic. So every place that an item ever has is given a slot, in the order of the
// list, and a Fenwick tree counts the slots that are filled before any one.

import type { Alignment } from '../lists/align.ts'

/**
 * Calls `place` for each item that was added or moved, from the first to the last, in a list whose removed items
 * are gone. `at` is its final position; it comes from `from`, or from -1 if it is new, and goes to `to`.
 */
export function forEachPlacing(
  { origins, targets, stays }: Alignment,
  place: (at: number, from: number, to: number) => void,
): void {
  if (!stays.includes(0)) return
  const oldSlots = new Int32Array(targets.length)
  const newSlots = new Int32Array(origins.length)
  const counts = new Int32Array(targets.length + origins.length + 1)
  let slots = 0
  let oldAt = 0
  for (let at = 0; at <= origins.length; at++) {
    if (at < origins.length && !stays[at]) {
      newSlots[at] = ++slots
      continue
    }
    for (const last = at < origins.length ? origins[at] : targets.length - 1; oldAt <= last; oldAt++) {
      oldSlots[oldAt] = ++slots
      if (targets[oldAt] >= 0) counts[slots] = 1
    }
  }
  for (let slot = 1; slot <= slots; slot++) {
    const parent = slot + (slot & -slot)
    if (parent <= slots) counts[parent] += counts[slot]
  }

  /** Fills or empties a slot, and returns how many before it are filled. */
  function change(slot: number, by: number): number {
    for (let node = slot; node <= slots; node += node & -node) counts[node] += by
    let filled = 0
    for (let node = slot - 1; node > 0; node -= node & -node) filled += counts[node]
    return filled
  }

  for (let at = stays.indexOf(0); at >= 0; at = stays.indexOf(0, at + 1)) {
    const from = origins[at] < 0 ? -1 : change(oldSlots[origins[at]], -1)
    place(at, from, change(newSlots[at], 1))
  }
}
