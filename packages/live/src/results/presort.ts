import type { Entry } from '../flow/entry.ts'

/** Below this many entries, `sort` needs no help. */
const FEW = 256
const BINS = 4096

/** A number that tends to rise with a key, or NaN. */
function magnitudeOf(key: unknown): number {
  if (typeof key === 'number') return key
  if (key instanceof Date) return key.getTime()
  return Array.isArray(key) ? magnitudeOf(key[0]) : NaN
}

/**
 * The entries roughly in the order of their keys, if those are like numbers, by one pass of a counting sort.
 * It only saves `sort` most of its comparisons: the final order never depends on it.
 */
export function presort(entries: Entry[], direction: number): Entry[] {
  const { length } = entries
  if (length < FEW || !direction) return entries
  const magnitudes = new Float64Array(length)
  let low = Infinity
  let high = -Infinity
  for (let at = 0; at < length; at++) {
    const magnitude = direction * magnitudeOf(entries[at].key)
    magnitudes[at] = magnitude
    if (magnitude < low) low = magnitude
    if (magnitude > high) high = magnitude
  }
  const scale = (BINS - 1) / (high - low)
  if (!(scale > 0 && scale < Infinity)) return entries

  const binAt = (at: number): number => ((magnitudes[at] - low) * scale) | 0
  const starts = new Int32Array(BINS + 1)
  for (let at = 0; at < length; at++) starts[binAt(at) + 1]++
  for (let bin = 1; bin < BINS; bin++) starts[bin] += starts[bin - 1]
  const result = entries.slice()
  for (let at = 0; at < length; at++) result[starts[binAt(at)]++] = entries[at]
  return result
}
