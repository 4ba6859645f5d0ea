// Where items with no key went from a place in a list and others came, some of the new ones are edits of the old.
// They are paired in order, so that the pairs have as many parts in common as can be.

import { equals } from '@selfsame/equality'
import { commonKindOf, contentsOf } from '../containers.ts'

/** Past this many possible pairs, items are paired by position. */
const MOST_PAIRS = 400

/** The positions of the items of `old` and `next` that are taken for the same. */
export function pairEdited(old: readonly unknown[], next: readonly unknown[]): [number, number][] {
  // A leaf has nothing to be known by. It counts as replaced only where as many came as went.
  const leafScore = old.length === next.length ? 1 : 0
  const pairs: [number, number][] = []
  if (old.length * next.length === 1 || old.length * next.length > MOST_PAIRS) {
    for (let at = 0; at < old.length && at < next.length; at++) {
      if (leafScore || commonKindOf(old[at], next[at])) pairs.push([at, at])
    }
    return pairs
  }

  // `best[from * width + to]` is the highest score for the items from those two positions on.
  const width = next.length + 1
  const best = new Float64Array((old.length + 1) * width)
  const isPaired = new Uint8Array(best.length)
  for (let from = old.length - 1; from >= 0; from--) {
    for (let to = next.length - 1; to >= 0; to--) {
      const cell = from * width + to
      const score = likeness(old[from], next[to]) || leafScore
      const paired = score && score + best[cell + width + 1]
      best[cell] = Math.max(paired, best[cell + width], best[cell + 1])
      if (paired && paired === best[cell]) isPaired[cell] = 1
    }
  }
  for (let from = 0, to = 0; from < old.length && to < next.length;) {
    const cell = from * width + to
    if (isPaired[cell]) pairs.push([from++, to++])
    else if (best[cell] === best[cell + 1]) to++
    else from++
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

/** How many of an item's parts are compared. */
const MOST_PARTS = 32
