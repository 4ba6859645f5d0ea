import type { Conflict } from '@selfsame/patch'
import { ValueMap } from '@selfsame/registry'
import type { Entities } from '@selfsame/registry/internal'
import type { List } from './entity-lists.ts'

/**
 * A merged list that a registry can take. Two writers may each give one unique key to a different entity. That is a
 * conflict, which mine wins: their entity goes back to what it is in my list, and is left out if it is not there.
 */
export function withoutClashes(
  entities: Entities,
  merged: List,
  mine: List,
  theirs: List,
  onConflict: ((conflict: Conflict) => void) | undefined,
): List {
  const indexes = entities.uniqueIndexes()
  if (!indexes.length || merged === mine || merged === theirs) return merged
  const keyOf = entities.key!
  const claimsOf = (item: unknown): unknown[] =>
    indexes.flatMap((index) => index.keysOf(item).map((key) => [index.name, key]))

  const isTheirs = new Set(theirs)
  const myClaims = merged.filter((item) => !isTheirs.has(item)).flatMap(claimsOf)
  const taken = new ValueMap(myClaims.map((claim) => [claim, true]))
  const losers = new Set(
    merged.filter((item) => isTheirs.has(item) && claimsOf(item).some((claim) => taken.has(claim))),
  )
  if (!losers.size) return merged

  const myVersions = new ValueMap(mine.map((item) => [keyOf(item), item]))
  return merged.flatMap((item, at) => {
    if (!losers.has(item)) return [item]
    const kept = myVersions.get(keyOf(item))
    onConflict?.({ path: [at], base: kept, mine: kept, theirs: item })
    return kept === undefined ? [] : [kept]
  })
}
