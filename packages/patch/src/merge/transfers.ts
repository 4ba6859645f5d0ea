// To a merge of one list, an item that went to another is a removal, and over there an insert. So each such item is
// settled first: its three versions are merged at one place, its home, and it is taken out of all the others. What
// is left is one side's insert.

import { equals } from '@selfsame/equality'
import { MISSING } from '../containers.ts'
import type { DiffOptions } from '../types.ts'
import { Place } from './places.ts'
import { Side } from './side.ts'

export type Versions = [base: unknown, mine: unknown, theirs: unknown]

/** What settling needs of the merge that it is part of. */
export interface Settling {
  readonly key: DiffOptions['key']
  merge(path: unknown[], versions: Versions): unknown
  dispute(path: unknown[], versions: Versions): void
}

/** Where an item is to be, and which side has it there. */
interface Home {
  readonly side: Side
  readonly place: Place
}

/** The three versions, with every item that changed lists in only one of them. */
export function settleTransfers(versions: Versions, settling: Settling): Versions {
  const base = new Place(versions[0])
  const mine = new Side(base, versions[1], settling.key)
  const theirs = new Side(base, versions[2], settling.key)

  for (const [old, home] of homesOf(mine, theirs)) {
    const my = mine.find(old)
    const their = theirs.find(old)
    const places = [old, my, their]
    const path = (my ?? old).path()
    const isOverruled = (side: Side): boolean => side.moved.has(old) && home?.side !== side
    const isAgreed = mine.moved.has(old) && theirs.moved.has(old) && isOneList(mine, my!, theirs, their!)
    if (!isAgreed && (isOverruled(mine) || isOverruled(theirs))) {
      settling.dispute(path, places.map((place) => place?.value) as Versions)
    }
    for (const place of places) place?.replace(() => MISSING)
    home?.place.replace(() => {
      if (!my || !their) return home.place.rebuilt()
      return settling.merge(path, [old.rebuilt(), my.rebuilt(), their.rebuilt()])
    })
  }
  return [base.rebuilt(), mine.root.rebuilt(), theirs.root.rebuilt()]
}

/** By each moved item's place in the base. One that the other side removed has no home. */
function homesOf(mine: Side, theirs: Side): Map<Place, Home | undefined> {
  const homes = new Map<Place, Home | undefined>()
  const otherThan = (side: Side): Side => (side === mine ? theirs : mine)
  for (const side of [theirs, mine]) {
    for (const old of side.moved) {
      homes.set(old, otherThan(side).hasRemoved(old) ? undefined : { side, place: side.find(old)! })
    }
  }

  /** Whether the item would be lost there: in something that is removed, or, by their move, inside itself. */
  function isLost(old: Place, { side, place }: Home): boolean {
    const isTheirs = side === theirs
    const passed = new Set<Place>()
    while (place.parent) {
      place = place.parent
      const origin = side.origins.get(place)
      if (!origin) continue
      if (origin === old) return isTheirs
      if (passed.has(origin)) return false
      if (otherThan(side).hasRemoved(origin)) return true
      passed.add(origin)
      const home = homes.get(origin)
      side = home?.side ?? side
      place = home?.place ?? place
    }
    return false
  }

  /** A move that would lose its item gives way to where the other side has it. Says whether any did. */
  function giveWay(side: Side): boolean {
    const other = otherThan(side)
    let hasChanged = false
    for (const [old, home] of homes) {
      const place = home?.side === side && isLost(old, home) && other.find(old)
      if (!place) continue
      homes.set(old, { side: other, place })
      hasChanged = true
    }
    return hasChanged
  }

  giveWay(mine)
  // An item that goes back to my place may close a circle with another of their moves.
  let hasChanged = true
  while (hasChanged) hasChanged = giveWay(theirs)
  return homes
}

function isOneList(mine: Side, my: Place, theirs: Side, their: Place): boolean {
  const myList = mine.origins.get(my.parent!)
  const theirList = theirs.origins.get(their.parent!)
  return myList || theirList ? myList === theirList : equals(my.parent!.path(), their.parent!.path())
}
