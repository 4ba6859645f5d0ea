// Sorting is most of a first read. Where keys are like numbers, a counting sort first deals the entries into bins
// by magnitude, which leaves them in order or nearly so. The result never rests on a magnitude.

import type { Entry, Order } from '../flow/entry.ts'

const MOST_BINS = 4096

/** A number that tends to rise with a key, or NaN. */
function magnitudeOf(key: unknown): number {
  if (typeof key === 'number') return key
  if (key instanceof Date) return key.getTime()
  return Array.isArray(key) ? magnitudeOf(key[0]) : NaN
}

/** The entries in a stage's slots, of which there are `size`, in order. */
export function sortEntries(slots: readonly (Entry | undefined)[], size: number, order: Order): Entry[] {
  const { direction, compare } = order
  let low = Infinity
  let high = -Infinity
  slots.forEach((entry) => {
    const magnitude = direction * magnitudeOf(entry?.key)
    if (magnitude < low) low = magnitude
    if (magnitude > high) high = magnitude
  })
  const lastBin = Math.min(size, MOST_BINS)
  const scale = lastBin / (high - low)
  // NaN and the infinities come out as bin 0.
  const binOf = ({ key }: Entry): number => ((direction * magnitudeOf(key) - low) * scale) | 0

  const starts = new Int32Array(lastBin + 2)
  slots.forEach((entry) => {
    if (entry) starts[binOf(entry) + 1]++
  })
  for (let bin = 0; bin < lastBin; bin++) starts[bin + 1] += starts[bin]
  const sorted = Array<Entry>(size)
  slots.forEach((entry) => {
    if (entry) sorted[starts[binOf(entry)]++] = entry
  })
  // `sort` would find this out too, but only after copying the list.
  const isSorted = sorted.every((entry, at) => !at || compare(sorted[at - 1], entry) < 0)
  return isSorted ? sorted : sorted.sort(compare)
}
