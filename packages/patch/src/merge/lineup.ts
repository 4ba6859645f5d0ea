import { type Alignment, targetOf } from '../lists/align.ts'
import { type Identity, canonical } from '../lists/identity.ts'
import { pairSame } from '../lists/pair-same.ts'
import { alignSide } from './columns.ts'
import { type Runs, mergeOrder, runsOf } from './order.ts'

/** The items of three versions of a list, in their merged order: where each is in each version, or -1. */
export interface Lineup {
  readonly base: number[]
  readonly mine: number[]
  readonly theirs: number[]
  /** Whether both sides moved one item, to different places. */
  readonly isDisputed: boolean
}

type List = readonly unknown[]

export function lineUp(base: List, mine: List, theirs: List, identity: Identity): Lineup {
  const size = base.length
  const my = alignSide(base, mine, identity)
  const their = alignSide(base, theirs, identity)
  const myRuns = runsOf(my, size)
  const theirRuns = runsOf(their, size)
  const twins = twinsOf(additionsIn(mine, my, myRuns), additionsIn(theirs, their, theirRuns), identity)

  // The nodes: first the base's items, then one for each position of mine, then one for each of theirs.
  const theirFirst = size + mine.length
  const { nodes, isDisputed } = mergeOrder(
    size,
    nodesIn(myRuns, my, (at) => size + at),
    nodesIn(theirRuns, their, (at) => (twins.has(at) ? size + twins.get(at)! : theirFirst + at)),
  )
  const theirTwins = new Map(Array.from(twins, ([theirAt, myAt]) => [size + myAt, theirAt]))
  return {
    base: nodes.map((node) => (node < size ? node : -1)),
    mine: nodes.map((node) => {
      if (node < size) return targetOf(my, node)
      return node < theirFirst ? node - size : -1
    }),
    theirs: nodes.map((node) => {
      if (node < size) return targetOf(their, node)
      return node < theirFirst ? (theirTwins.get(node) ?? -1) : node - theirFirst
    }),
    isDisputed,
  }
}

function nodesIn(runs: Runs, { start, origins }: Alignment, addedNode: (at: number) => number): Runs {
  const nodeOf = (at: number): number =>
    origins[at - start] < 0 ? addedNode(at) : start + origins[at - start]
  return new Map(Array.from(runs, ([gap, run]) => [gap, run.map(nodeOf)]))
}

interface Addition {
  readonly item: unknown
  readonly at: number
  readonly gap: number
}

function additionsIn(list: List, { start, origins }: Alignment, runs: Runs): Addition[] {
  const additions: Addition[] = []
  for (const [gap, run] of runs) {
    for (const at of run) if (origins[at - start] < 0) additions.push({ item: list[at], at, gap })
  }
  return additions
}

/**
 * What both sides added, from its position in theirs to that in mine. That is an item with the same key, anywhere,
 * or else an equal item in the same gap. Keeping both would double an item each time a change came back round.
 */
function twinsOf(mine: Addition[], theirs: Addition[], identity: Identity): Map<number, number> {
  const twins = new Map<number, number>()
  if (!mine.length || !theirs.length) return twins
  const first = canonical()
  const tokenOf = ({ item, gap }: Addition): unknown => {
    const key = identity.keyOf(item)
    return first(key === undefined ? [gap, item] : [key])
  }
  pairSame(mine.map(tokenOf), theirs.map(tokenOf)).forEach((origin, index) => {
    if (origin >= 0) twins.set(theirs[index].at, mine[origin].at)
  })
  return twins
}
