import type { Entry } from './entry.ts'

/** How many slots `prefetch` covers. Their items must fit in the processor's nearest caches. */
export const PREFETCHED = 128

/** Holds a result, so that the engine does not drop the reads as useless. */
const sink = { objects: 0 }

/**
 * Brings the entries from `start` on, and their items, into the processor's cache. After a filter they lie far apart
 * in memory. A loop this short waits for many at once, where one that runs callbacks waits for each in turn, and
 * takes up to three times as long.
 */
export function prefetch(entries: readonly (Entry | undefined)[], start: number): void {
  const end = Math.min(start + PREFETCHED, entries.length)
  let objects = 0
  for (let slot = start; slot < end; slot++) {
    const entry = entries[slot]
    if (entry !== undefined && typeof entry.item === 'object') objects++
  }
  sink.objects = objects
}
