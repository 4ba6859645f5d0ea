// A board may be a list of lists. Its columns have nothing to be known by but their cards, which come and go, and
// empty ones all look alike. So while their count stays the same they go by position, and it is the cards that move.

import { type Alignment, align } from '../lists/align.ts'
import { type Identity, areDistinct, idOf } from '../lists/identity.ts'

type List = readonly unknown[]

/** `align`, for one side of a merge. */
export function alignSide(base: List, side: List, identity: Identity): Alignment {
  if (base.length !== side.length || !areColumns(base, identity) || !areColumns(side, identity)) {
    return align(base, side, identity)
  }
  const positions = Int32Array.from(base, (_, at) => at)
  return { start: 0, origins: positions, targets: positions, stays: new Uint8Array(base.length).fill(1) }
}

/** The rows of a table are no columns: their cells have no ids, or the same ids in every row. */
function areColumns(list: List, identity: Identity): boolean {
  if (!list.every((item): item is List => Array.isArray(item) && identity.likelyKeyOf(item) === undefined))
    return false
  return areDistinct(list.filter((cards) => cards.length).map((cards) => idOf(cards[0])))
}
