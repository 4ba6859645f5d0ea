// Sorting is most of a first read. Where keys are like numbers, one pass of a counting sort deals the entries into
// bins by magnitude. If each bin gets one key, as with whole numbers in a modest range, that is all it takes.
// Otherwise `sort` finishes a list that is nearly in order. The result is checked, and never rests on a magnitude.

import type { Entry, Order } from '../flow/entry.ts'

/** Below this many entries, `sort` needs no help. */
const FEW = 256
const BINS = 4096

/** A number that tends to rise with a key, or NaN. */
function magnitudeOf(key: unknown): number {
  if (typeof key === 'number') return key
  if (key instanceof Date) return key.getTime()
  return Array.isArray(key) ? magnitudeOf(key[0]) : NaN
}

/** A function that gives an entry's bin, if there are different magnitudes to go by. */
function binning(
  slots: readonly (Entry | undefined)[],
  direction: number,
): ((entry: Entry) => number) | undefined {
  let low = Infinity
  let high = -Infinity
  for (let slot = 0; slot < slots.length; slot++) {
    const magnitude = direction * magnitudeOf(slots[slot]?.key)
    if (magnitude < low) low = magnitude
    if (magnitude > high) high = magnitude
  }
  const scale = (BINS - 1) / (high - low)
  if (!(scale > 0 && scale < Infinity)) return undefined
  return ({ key }) => ((direction * magnitudeOf(key) - low) * scale) | 0
}

/** The entries in a stage's slots, of which there are `size`, in order. */
export function sortEntries(slots: readonly (Entry | undefined)[], size: number, order: Order): Entry[] {
  const { direction, compare } = order
  const binOf = size >= FEW && direction !== 0 && binning(slots, direction)
  if (!binOf) return slots.filter((entry) => entry !== undefined).sort(compare)

  const starts = new Int32Array(BINS + 1)
  for (let slot = 0; slot < slots.length; slot++) {
    const entry = slots[slot]
    if (entry) starts[binOf(entry) + 1]++
  }
  for (let bin = 1; bin <= BINS; bin++) starts[bin] += starts[bin - 1]

  const sorted = Array<Entry>(size)
  const ends = starts.slice()
  let isSorted = true
  for (let slot = 0; slot < slots.length; slot++) {
    const entry = slots[slot]
    if (!entry) continue
    const bin = binOf(entry)
    const at = ends[bin]++
    sorted[at] = entry
    // Checked now, while both entries are in the processor's cache.
    isSorted &&= at === starts[bin] || compare(sorted[at - 1], entry) < 0
  }
  isSorted &&= starts.every((at) => at === 0 || at >= size || compare(sorted[at - 1], sorted[at]) < 0)
  return isSorted ? sorted : sorted.sort(compare)
}
