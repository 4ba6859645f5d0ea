import { compare } from '@selfsame/equality'
import { groupBy } from '@selfsame/registry'
import type { Flight } from '../data/types.ts'
import type { Grouping, Range, Sort } from './options.ts'
import type { Filters } from './query.ts'

export interface Bin {
  readonly from: number
  readonly count: number
}

export interface Group {
  readonly codes: readonly string[]
  readonly count: number
  readonly meanDelay: number
}

export interface Summary {
  readonly rows: readonly Flight[]
  readonly meanDelay: number
  readonly histogram: readonly Bin[]
  readonly ranking: readonly Group[]
}

/** In minutes. The first and last bins also take every delay beyond them. */
export const BINS = { first: -60, last: 120, width: 10 }

const RANKED = 6

/** The work that is worth caching. Both sides of the comparison call this same function. */
export function summarise(query: Filters, flights: readonly Flight[]): Summary {
  const rows = flights.filter((flight) => matches(query, flight)).sort(descending(query.sort))
  return {
    rows,
    meanDelay: meanDelay(rows),
    histogram: histogram(rows),
    ranking: ranking(rows, query.grouping),
  }
}

function matches({ origins, delay, distance }: Filters, flight: Flight): boolean {
  return (
    (!origins.size || origins.has(flight.origin)) &&
    within(delay, flight.delay) &&
    within(distance, flight.distance)
  )
}

function within([min, max]: Range, value: number): boolean {
  return min <= value && value <= max
}

function descending(sort: Sort): (a: Flight, b: Flight) => number {
  return (a, b) => compare(b[sort], a[sort]) || compare(b.date, a.date) || b.id - a.id
}

function meanDelay(rows: readonly Flight[]): number {
  return rows.reduce((sum, flight) => sum + flight.delay, 0) / rows.length
}

function histogram(rows: readonly Flight[]): Bin[] {
  const { first, last, width } = BINS
  const bins = Array.from({ length: (last - first) / width + 1 }, (_, position) => ({
    from: first + position * width,
    count: 0,
  }))
  for (const { delay } of rows) {
    bins[Math.floor((Math.min(Math.max(delay, first), last) - first) / width)].count++
  }
  return bins
}

function ranking(rows: readonly Flight[], grouping: Grouping): Group[] {
  // An array works as a key, so a route needs no joined string.
  const groups = groupBy(rows, (flight) =>
    grouping === 'route' ? [flight.origin, flight.destination] : [flight[grouping]],
  )
  return [...groups]
    .map(([codes, flights]) => ({ codes, count: flights.length, meanDelay: meanDelay(flights) }))
    .sort((a, b) => b.count - a.count || compare(a.codes, b.codes))
    .slice(0, RANKED)
}
