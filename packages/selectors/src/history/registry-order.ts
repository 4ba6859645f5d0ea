// A change to a registry's order is kept as a log of where each row stood, just before it was removed or moved. So
// moving one entity among a million costs one entry. Read backwards, the log leads to the earlier order, and since
// it names only neighbours, it still makes sense after other rows have come and gone.

import { longestRun } from '@selfsame/patch/internal'
import type { Entities, Row } from '@selfsame/registry/internal'

/** `row` goes straight after `before`, which is the ring's end for the first place. */
export interface Placing {
  readonly row: Row
  readonly before: Row
}

/** The log that leads from the present order back to `oldOrder`. */
export function logOfReorder(oldOrder: readonly Row[], end: Row): Placing[] {
  const stays = longestRun(oldOrder.map((row) => (row.isPresent ? row.rank : -1)))
  const log: Placing[] = []
  for (let at = oldOrder.length - 1; at >= 0; at--) {
    if (!stays[at]) log.push({ row: oldOrder[at], before: at ? oldOrder[at - 1] : end })
  }
  return log
}

/**
 * Where undoing a log puts each of its rows, among the rows that `isKept` accepts. A row comes after the one that
 * it is to follow. `rowFor` gives the row that stands for a logged one today. The registry is not touched.
 */
export function placingsFrom(
  log: readonly Placing[],
  rowFor: (row: Row) => Row,
  isKept: (row: Row) => boolean,
): Placing[] {
  // The links that differ from the registry's own.
  const befores = new Map<Row, Row>()
  const afters = new Map<Row, Row>()
  const beforeOf = (row: Row): Row => befores.get(row) ?? row.before
  const afterOf = (row: Row): Row => afters.get(row) ?? row.after
  function link(before: Row, after: Row): void {
    afters.set(before, after)
    befores.set(after, before)
  }

  const placed = new Set<Row>()
  const isListed = (row: Row): boolean => row.isPresent || placed.has(row)
  for (let at = log.length - 1; at >= 0; at--) {
    const row = rowFor(log[at].row)
    // A row that has been removed goes on naming the one that it came after.
    let neighbour = log[at].before
    while (rowFor(neighbour) === row || !isListed(rowFor(neighbour))) neighbour = neighbour.before
    if (isListed(row)) link(beforeOf(row), afterOf(row))
    link(row, afterOf(rowFor(neighbour)))
    link(rowFor(neighbour), row)
    placed.add(row)
  }

  const placings: Placing[] = []
  for (const last of placed) {
    const chain: Placing[] = []
    for (let row = last; placed.delete(row) && isKept(row);) {
      let before = beforeOf(row)
      while (!isKept(before)) before = beforeOf(before)
      chain.push({ row, before })
      row = before
    }
    for (const placing of chain.reverse()) placings.push(placing)
  }
  return placings
}

export function isInPlace({ row, before }: Placing): boolean {
  return row.isPresent && row.before === before
}

/** Brings back a removed row. If a reordering has left its rank no room, it goes last, for `arrange` to move. */
export function bringBack(entities: Entities, { row, before }: Placing, item: unknown): void {
  const fits = before.rank < row.rank && (before.after === entities.rows.end || row.rank < before.after.rank)
  if (fits) row.before = before
  entities.put(row, item, false, fits)
}

/** Puts these rows in their places, if they are not there. That takes time in proportion to the registry's size. */
export function arrange(entities: Entities, placings: readonly Placing[]): void {
  if (placings.every(isInPlace)) return
  const followers = new Map(placings.map(({ row, before }) => [before, row]))
  const placed = new Set(followers.values())
  const order: Row[] = []
  function addFollowers(first: Row): void {
    for (let row = followers.get(first); row; row = followers.get(row)) order.push(row)
  }
  addFollowers(entities.rows.end)
  for (const row of entities.rows) {
    if (placed.has(row)) continue
    order.push(row)
    addFollowers(row)
  }
  entities.arrange(order)
}
