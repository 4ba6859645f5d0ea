import { addTo } from '@selfsame/core/internal/parts'

type List = readonly unknown[]

/** An item's `id`, if it has one. */
export function idOf(item: unknown): unknown {
  return typeof item === 'object' ? ((item as { id?: unknown } | null)?.id ?? undefined) : undefined
}

/**
 * The position in `after` of each item of `before` that is still there. An item is known by its reference, then by
 * its `id`. One without an `id` is taken to be edited if another stands between the same neighbours.
 */
export function align(before: List, after: List): (number | undefined)[] {
  const moves = before.map((item, index) => (item === after[index] ? index : undefined))
  const isTaken = after.map((item, index) => index < before.length && item === before[index])

  function pair(from: number, to: number): void {
    moves[from] = to
    isTaken[to] = true
  }

  function pairBy(keyOf: (item: unknown) => unknown): void {
    const places = new Map<unknown, number[]>()
    for (let to = after.length - 1; to >= 0; to--) {
      if (!isTaken[to]) addTo(places, keyOf(after[to]), to)
    }
    places.delete(undefined)
    for (let from = 0; from < before.length; from++) {
      const to = moves[from] === undefined ? places.get(keyOf(before[from]))?.pop() : undefined
      if (to !== undefined) pair(from, to)
    }
  }

  /** Pairs the unmatched items from `start` with the unmatched ones in their place, and returns their number. */
  function pairGap(start: number): number {
    const target = start ? moves[start - 1]! + 1 : 0
    let length = 0
    let room = 0
    while (start + length < before.length && moves[start + length] === undefined) length++
    while (isTaken[target + room] === false) room++
    for (let offset = 0; length === room && offset < length; offset++) {
      if (idOf(before[start + offset]) === undefined) pair(start + offset, target + offset)
    }
    return length
  }

  pairBy((item) => item)
  pairBy(idOf)
  for (let from = 0; from < before.length; from++) {
    if (moves[from] === undefined) from += pairGap(from)
  }
  return moves
}
