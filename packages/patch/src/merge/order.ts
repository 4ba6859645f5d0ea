// The order of a merged list. Each item is a node: the base's are numbered by position, and added ones come after.
// A side's changes are runs of nodes, added or moved, that it put into the gaps between the base's items. The
// result is the base's order with both sides' runs in their gaps. An item that has been removed or moved away still
// marks its old place, so a run never loses its footing.

import type { Alignment } from '../lists/align.ts'

/**
 * The positions of the items that a side added or moved, by gap. Gap 0 is before the first of the base's `size`
 * items. A run goes just before the next item that stays, so that a push is last though the old last item has gone;
 * but one at the head of the list is first.
 */
export function runsOf({ start, origins, targets, stays }: Alignment, size: number): Map<number, number[]> {
  const runs = new Map<number, number[]>()
  for (let at = stays.indexOf(0); at >= 0; at = stays.indexOf(0, at)) {
    const run: number[] = []
    for (; at < stays.length && !stays[at]; at++) run.push(start + at)
    const gap = start + (at < stays.length ? origins[at] : targets.length)
    runs.set(run[0] === 0 && gap < size ? 0 : gap, run)
  }
  return runs
}

/** Each side's runs of nodes, by gap. */
export type Runs = ReadonlyMap<number, readonly number[]>

/** Every node once, in order. `isDisputed` says that both sides moved one item, to different places. */
export function mergeOrder(size: number, mine: Runs, theirs: Runs): { nodes: number[]; isDisputed: boolean } {
  const myGaps = new Map<number, number>()
  const isMoved = new Uint8Array(size)
  for (const [gap, run] of mine) for (const node of run) myGaps.set(node, gap)
  for (const runs of [mine, theirs]) {
    for (const run of runs.values()) for (const node of run) if (node < size) isMoved[node] = 1
  }

  const nodes: number[] = []
  let isDisputed = false
  let passed = 0
  const passTo = (gap: number): void => {
    for (; passed < gap; passed++) if (!isMoved[passed]) nodes.push(passed)
  }
  const gaps = new Set(Array.from(mine.keys()).concat(Array.from(theirs.keys())))
  for (const gap of Int32Array.from(gaps).sort()) {
    passTo(gap)
    const myRun = mine.get(gap) ?? []
    const theirRun = (theirs.get(gap) ?? []).filter((node) => {
      const isElsewhere = (myGaps.get(node) ?? gap) !== gap
      isDisputed ||= isElsewhere && node < size
      return !isElsewhere
    })
    const isShared = theirRun.some((node) => myGaps.has(node))
    const run = isShared ? weave(myRun, theirRun) : join(myRun, theirRun, size, gap === 0)
    for (const node of run) nodes.push(node)
    if (!isShared) continue
    const theirMoves = theirRun.filter((node) => node < size && myGaps.has(node))
    const moved = new Set(theirMoves)
    isDisputed ||= myRun.filter((node) => moved.has(node)).some((node, at) => node !== theirMoves[at])
  }
  passTo(size)
  return { nodes, isDisputed }
}

/**
 * Two runs with nothing in common. Theirs comes first, but what one side added at an end of the list stays at that
 * end, and is not buried under what the other side moved there, as by sorting.
 */
function join(mine: readonly number[], theirs: readonly number[], size: number, isHead: boolean): number[] {
  const hasMoves = (run: readonly number[]): boolean => run.some((node) => node < size)
  if (isHead) return hasMoves(theirs) && !hasMoves(mine) ? mine.concat(theirs) : theirs.concat(mine)
  let moves = hasMoves(theirs) ? 0 : mine.length
  while (moves && mine[moves - 1] >= size) moves--
  return mine.slice(0, moves).concat(theirs, mine.slice(moves))
}

/** Two runs that have nodes in common. Those keep my order, and each of the others stays before the next of them. */
function weave(mine: readonly number[], theirs: readonly number[]): number[] {
  const places = new Map(mine.map((node, at) => [node, at]))
  const woven: number[] = []
  let taken = 0
  for (const node of theirs) {
    const place = places.get(node)
    if (place === undefined) woven.push(node)
    else while (taken <= place) woven.push(mine[taken++])
  }
  return woven.concat(mine.slice(taken))
}
