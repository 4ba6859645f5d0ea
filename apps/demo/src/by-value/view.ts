import { count, live, mean } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { type Readable, computed } from '@selfsame/selectors'
import type { Flight } from '../data/types.ts'
import type { Filters } from '../query/query.ts'
import { RANKED, type Summary, binOf, emptyBins, groupOf, matches } from '../query/summarise.ts'

export const flights = new Registry({ key: (flight: Flight) => flight.id })
const all = live(flights)

/** The answer to one query, which follows the flights as they change. */
export interface View {
  readonly summary: Readable<Summary>
  readonly page: (start: number, end: number) => Readable<readonly Flight[]>
}

export function createView(query: Filters): View {
  const matching = all.filter((flight) => matches(query, flight))
  const rows = matching.sortBy((flight) => [flight[query.sort], flight.date, flight.id], 'descending')
  const figures = { count: count(), meanDelay: mean((flight: Flight) => flight.delay) }
  const totals = matching.summarize(figures)
  const bins = matching.groupBy(binOf, { count: count() })
  const busiest = matching
    .groupBy((flight) => groupOf(flight, query.grouping), figures)
    .sortBy((group) => group.count, 'descending')
    .slice(0, RANKED)

  const summary = computed((): Summary => {
    const histogram = emptyBins()
    for (const bin of bins.get()) histogram[bin.key].count = bin.count
    return {
      count: totals.get().count,
      meanDelay: totals.get().meanDelay ?? 0,
      histogram,
      ranking: busiest
        .get()
        .map((group) => ({ name: group.key, count: group.count, meanDelay: group.meanDelay ?? 0 })),
    }
  })

  // Collections compute at their first read. Reading them here lets the cache panel time a miss.
  summary.get()
  rows.slice(0, 1).get()
  return { summary, page: (start, end) => rows.slice(start, end) }
}
