// Primitives whose count nobody changed may be the cells of a board, or the numbers of a point. A value that turns
// up in another cell has not moved there, and lining the lists up as if it had would shift the other side's edits.

import type { Identity } from '../lists/identity.ts'
import { isSame } from '../lists/stretch.ts'
import { type Lineup, lineUp } from './lineup.ts'

type List = readonly unknown[]

/** The most numbers that are taken for a point, a rectangle or a colour. */
const LONGEST_TUPLE = 4

/** `lineUp` for a list's items. Cells go by position if the sides changed different ones, and so do tuples. */
export function lineUpItems(base: List, mine: List, theirs: List, identity: Identity): Lineup {
  const isCell = (item: unknown): boolean => Object(item) !== item && identity.likelyKeyOf(item) === undefined
  const areCells = [base, mine, theirs].every((list) => list.length === base.length && list.every(isCell))
  const isUndisputed = (item: unknown, at: number): boolean =>
    isSame(item, mine[at]) || isSame(item, theirs[at])
  if (!areCells || !(base.every(isUndisputed) || isTuple(base, mine, theirs))) {
    return lineUp(base, mine, theirs, identity)
  }
  const positions = base.map((_, at) => at)
  return { base: positions, mine: positions, theirs: positions, isDisputed: false }
}

/** Whether these are a few numbers, of which one side only set some, and the other did more than reorder them. */
function isTuple(base: List, mine: List, theirs: List): boolean {
  if (base.length > LONGEST_TUPLE || base.concat(mine, theirs).some((item) => typeof item !== 'number'))
    return false
  const onlySets = (side: List): boolean =>
    side.every((item, at) => item === base[at] || !base.includes(item))
  const hasNew = (side: List): boolean => side.some((item) => !base.includes(item))
  return (onlySets(mine) && hasNew(theirs)) || (onlySets(theirs) && hasNew(mine))
}
