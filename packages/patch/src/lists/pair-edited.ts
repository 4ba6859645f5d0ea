// Where items with no key went from a place in a list and others came, some of the new ones are edits of the old.
// They are paired in order, so that the pairs have as many parts in common as can be.

import { equals } from '@selfsame/equality'
import { commonKindOf, contentsOf } from '../containers.ts'

/** Up to this many possible pairs, all are tried. Past it, every item of the shorter list is paired. */
const MOST_PAIRS = 400

/** How many of an item's parts are compared. */
const MOST_PARTS = 32

/** The positions of the items of `old` and `next` that are taken for the same. */
export function pairEdited(old: readonly unknown[], next: readonly unknown[]): [number, number][] {
  const growth = next.length - old.length
  const shorter = Math.min(old.length, next.length)
  // A leaf has nothing to be known by. It counts as replaced only where as many came as went.
  const leafScore = growth ? 0 : 1
  // An item is paired with one that lies between `lowest` and `highest` places further on.
  const slack = old.length * next.length <= MOST_PAIRS ? shorter - 1 : 0
  const lowest = Math.min(0, growth) - slack
  const highest = Math.max(0, growth) + slack
  const width = highest - lowest + 1
  const pairs: [number, number][] = []
  if (!shorter || width === 1 || old.length * width > 4 * MOST_PAIRS + 16 * shorter) {
    for (let at = 0; at < shorter; at++)
      if (leafScore || commonKindOf(old[at], next[at])) pairs.push([at, at])
    return pairs
  }

  // The highest score for the items from two positions on, and whether it pairs the first two.
  const best = new Float64Array(old.length * width)
  const isPaired = new Uint8Array(best.length)
  const cellOf = (from: number, to: number): number => from * width + to - from - lowest
  function bestFrom(from: number, to: number): number {
    if (to - from < lowest || to - from > highest) return -1
    return from < old.length && to < next.length ? best[cellOf(from, to)] : 0
  }
  for (let from = old.length - 1; from >= 0; from--) {
    for (let to = Math.min(from + highest, next.length - 1); to >= Math.max(from + lowest, 0); to--) {
      const score = likeness(old[from], next[to]) || leafScore
      const paired = score + bestFrom(from + 1, to + 1)
      best[cellOf(from, to)] = Math.max(paired, bestFrom(from + 1, to), bestFrom(from, to + 1))
      if (score && paired === bestFrom(from, to)) isPaired[cellOf(from, to)] = 1
    }
  }
  for (let from = 0, to = 0; from < old.length && to < next.length;) {
    const score = bestFrom(from, to)
    if (isPaired[cellOf(from, to)]) pairs.push([from++, to++])
    else if (score === bestFrom(from, to + 1)) to++
    else if (score === bestFrom(from + 1, to)) from++
    else {
      from++
      to++
    }
  }
  return pairs
}

/** 0 for values that are not containers of one type. Otherwise it rises with the parts that they have in common. */
function likeness(old: unknown, next: unknown): number {
  const kind = commonKindOf(old, next)
  if (!kind) return 0
  const left = contentsOf(old as object, kind)
  const right = contentsOf(next as object, kind)
  let score = 1
  for (let at = 0; at < left.values.length && at < MOST_PARTS; at++) {
    const other = kind === 'array' ? at : right.keys.indexOf(left.keys[at])
    const part = left.values[at]
    if (other < 0 || !equals(part, right.values[other])) continue
    // Unrelated items often agree in a flag or an empty field, and seldom in a name.
    score += part && part !== true ? 4 : 1
  }
  return score
}
