import { endOfRun } from '@selfsame/core/internal/parts'
import { type Matching, match } from './identical.ts'

// How far past its expected place an item is looked for. Whatever is further off is left to the pool.
const LOOK_AHEAD = 4

/** How the objects in a list pair with those of an old one. Each old place is given to one item at most. */
export interface Pairing {
  /** The items, with each old one that can stand in for another put in. Absent if there is none. */
  readonly parts: unknown[] | undefined
  /** For each item that has no counterpart: its position, then the place where one was expected. */
  readonly unmatched: number[]
  /** 1 for each old place whose item is still in the list, or stands in for one that is. */
  readonly isTaken: Uint8Array
}

/**
 * Follows items that have shifted, so that an insert or a removal costs no more than no change at all. The first
 * `known` items are identical to those in their places.
 */
export function pairItems(
  items: readonly unknown[],
  old: readonly unknown[],
  known: number,
  depth: number,
  walk: Matching,
): Pairing {
  const isTaken = new Uint8Array(old.length)
  // The very same objects go first, or a new row could take the place of an equal one that has only shifted.
  const runs = findRuns(items, old, isTaken)
  if (runs.length) walk.kept?.push(items)
  let parts: unknown[] | undefined
  const unmatched: number[] = []
  /** The position after the last old item that was matched, and how far that item had shifted. */
  let cursor = 0
  let shift = 0
  for (let index = 0, run = 0; index < items.length; index++) {
    if (run < runs.length && runs[run].start === index) {
      index = runs[run].end - 1
      shift = runs[run++].shift
      cursor = index + shift + 1
      continue
    }
    const item = items[index]
    if (typeof item !== 'object' || item === null) continue
    let at = index < known && !isTaken[index] ? index : -1
    for (let probe = 0; at < 0 && probe <= LOOK_AHEAD + 1; probe++) {
      const place = probe > LOOK_AHEAD ? cursor : index + shift + probe
      if (place < old.length && !isTaken[place] && match(old[place], item, index, depth, walk)) at = place
    }
    if (at < 0) {
      unmatched.push(index, index + shift)
      continue
    }
    const found = old[at]
    if (found !== item) {
      parts ??= Array.from(items)
      parts[index] = found
    }
    isTaken[at] = 1
    cursor = at + 1
    shift = at - index
  }
  return { parts, unmatched, isTaken }
}

/** Items from `start` up to `end` that are the very objects which the old list has `shift` places further on. */
interface Run {
  readonly start: number
  readonly end: number
  readonly shift: number
}

/** The runs of a list, in order, whose old places it marks as taken. It may miss a few objects among many new ones. */
function findRuns(items: readonly unknown[], old: readonly unknown[], isTaken: Uint8Array): Run[] {
  const runs: Run[] = []
  let cursor = 0
  let shift = 0
  let misses = 0
  /** Where each old item is, once the lists turn out to hold the very same objects in other places. */
  let places: Map<unknown, number> | undefined
  for (let index = 0; index < items.length; index++) {
    const item = items[index]
    if (typeof item !== 'object' || item === null) continue
    let at = -1
    // While nothing has been found, the list may be a refetch, and every probe in vain.
    const probes = runs.length || misses < LOOK_AHEAD ? LOOK_AHEAD + 1 : 0
    for (let probe = 0; at < 0 && probe <= probes; probe++) {
      const place = probe > LOOK_AHEAD ? cursor : index + shift + probe
      if (place < old.length && old[place] === item) at = place
    }
    if (at < 0 && places) at = places.get(item) ?? -1
    else if (at < 0) {
      misses++
      // Asked only at each power of two, since it reads the whole list.
      if ((misses & (misses - 1)) === 0) at = old.indexOf(item)
      if (at >= 0) places = new Map(Array.from(old, (part, place) => [part, place]))
    }
    if (at < 0) continue
    shift = at - index
    const end = endOfRun(items, old, index, shift)
    runs.push({ start: index, end, shift })
    cursor = end + shift
    isTaken.fill(1, at, cursor)
    index = end - 1
  }
  return runs
}
