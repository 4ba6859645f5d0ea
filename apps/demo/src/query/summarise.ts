import type { Flight } from '../data/types.ts'
import type { Grouping, Sort } from './options.ts'
import type { Filters } from './query.ts'

export interface Bin {
  readonly from: number
  readonly count: number
}

export interface Group {
  readonly name: string
  readonly count: number
  readonly meanDelay: number
}

export interface Summary {
  readonly count: number
  readonly meanDelay: number
  readonly histogram: readonly Bin[]
  readonly ranking: readonly Group[]
}

/** In minutes. The first and last bins also take every delay beyond them. */
export const BINS = { first: -60, last: 120, width: 10 }

export const RANKED = 6

/** The answer to a query, in one pass over a plain array and a sort. */
export function summarise(
  query: Filters,
  flights: readonly Flight[],
): Summary & { readonly rows: readonly Flight[] } {
  const rows = flights.filter(matcherFor(query)).sort(descending(query.sort))
  return {
    rows,
    count: rows.length,
    meanDelay: meanDelay(rows),
    histogram: histogram(rows),
    ranking: ranking(rows, query.grouping),
  }
}

/** The test that a query puts each flight to. */
export function matcherFor({ origins, delay, distance }: Filters): (flight: Flight) => boolean {
  const [earliest, latest] = delay
  const [shortest, longest] = distance
  const isAnywhere = !origins.size
  return (flight) =>
    earliest <= flight.delay &&
    flight.delay <= latest &&
    shortest <= flight.distance &&
    flight.distance <= longest &&
    (isAnywhere || origins.has(flight.origin))
}

function descending(sort: Sort): (a: Flight, b: Flight) => number {
  return (a, b) => order(b[sort], a[sort]) || order(b.date, a.date) || b.id - a.id
}

function order(a: string | number, b: string | number): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}

function meanDelay(rows: readonly Flight[]): number {
  return rows.reduce((sum, flight) => sum + flight.delay, 0) / rows.length
}

/** The position in the histogram of the bin that a flight falls in. */
export function binOf({ delay }: Flight): number {
  const { first, last, width } = BINS
  return Math.floor((Math.min(Math.max(delay, first), last) - first) / width)
}

export function emptyBins(): { from: number; count: number }[] {
  const { first, last, width } = BINS
  return Array.from({ length: (last - first) / width + 1 }, (_, position) => ({
    from: first + position * width,
    count: 0,
  }))
}

/** An airport's code, or two for a route. */
export function groupOf(flight: Flight, grouping: Grouping): string {
  return grouping === 'route' ? `${flight.origin}–${flight.destination}` : flight[grouping]
}

function histogram(rows: readonly Flight[]): Bin[] {
  const bins = emptyBins()
  for (const flight of rows) bins[binOf(flight)].count++
  return bins
}

function ranking(rows: readonly Flight[], grouping: Grouping): Group[] {
  const groups = new Map<string, Flight[]>()
  for (const flight of rows) {
    const key = groupOf(flight, grouping)
    const group = groups.get(key)
    if (group) group.push(flight)
    else groups.set(key, [flight])
  }
  return [...groups]
    .map(([name, flights]) => ({
      name,
      count: flights.length,
      meanDelay: meanDelay(flights),
    }))
    .sort((a, b) => b.count - a.count || order(a.name, b.name))
    .slice(0, RANKED)
}
