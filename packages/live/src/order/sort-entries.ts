import type { Entry } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import type { Order } from './order.ts'

const MOST_BINS = 4096

/** A number that tends to rise with a key, or NaN. */
function magnitudeOf(key: unknown): number {
  if (typeof key === 'number') return key
  if (key instanceof Date) return key.getTime()
  const first: unknown = Array.isArray(key) ? key[0] : undefined
  return first === undefined ? NaN : magnitudeOf(first)
}

/**
 * Some entries in order. Where keys are like numbers, a counting sort first deals them into bins by magnitude,
 * which leaves them in order or nearly so. The result never rests on a magnitude.
 */
export function sortEntries(entries: Entry[], { sorting, compare }: Order): Entry[] {
  if (!sorting || sorting.compare) return entries.sort(compare)
  const { direction } = sorting
  let low = Infinity
  let high = -Infinity
  for (const { key } of entries) {
    const magnitude = direction * magnitudeOf(key)
    if (magnitude < low) low = magnitude
    if (magnitude > high) high = magnitude
  }
  if (low >= high) return entries.sort(compare)
  const lastBin = Math.min(entries.length, MOST_BINS)
  const scale = lastBin / (high - low)
  // NaN and the infinities come out as bin 0.
  const binOf = ({ key }: Entry): number => ((direction * magnitudeOf(key) - low) * scale) | 0

  const starts = new Int32Array(lastBin + 2)
  for (const entry of entries) starts[binOf(entry) + 1]++
  for (let bin = 0; bin < lastBin; bin++) starts[bin + 1] += starts[bin]
  const sorted = Array<Entry>(entries.length)
  for (const entry of entries) sorted[starts[binOf(entry)]++] = entry
  // `sort` would find this out too, but only after copying the list.
  const isSorted = sorted.every((entry, at) => !at || compare(sorted[at - 1], entry) < 0)
  return isSorted ? sorted : sorted.sort(compare)
}

/**
 * The first `count` or more of a stage's entries, in order. A sample shows about where they end, so
 * one comparison rules out each of the others, where a sort would make some fifteen.
 */
export function firstEntries(stage: Stage, count: number): Entry[] {
  const { entries, order } = stage
  const stride = Math.ceil(Math.sqrt(entries.length) / 2)
  const sample: Entry[] = []
  for (let slot = 0; count < stage.size && slot < entries.length; slot += stride) {
    const entry = stage.entryAt(slot)
    if (entry) sample.push(entry)
  }
  sample.sort(order.compare)
  for (let rank = Math.ceil(count / stride) + 2; ; rank *= 4) {
    const last = sample.at(rank)
    const first = stage.entriesUpTo(last)
    if (!last || first.length >= count) return sortEntries(first, order)
  }
}
