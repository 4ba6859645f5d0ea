import { count, live, mean, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { type Readable, computed } from '@selfsame/selectors'
import type { Flight } from '../data/types.ts'
import type { Filters } from '../query/query.ts'
import { RANKED, type Summary, binOf, emptyBins, groupOf, matcherFor } from '../query/summarise.ts'

export const flights = new Registry({ key: (flight: Flight) => flight.id })
const all = live(flights)

/** The answer to one query, which follows the flights as they change. */
export interface View {
  readonly summary: () => Summary
  readonly page: (start: number, end: number) => Readable<readonly Flight[]>
}

const delayOf = (flight: Flight): number => flight.delay

export function createView(query: Filters): View {
  const matching = all.filter(matcherFor(query))
  const rows = matching.sortBy((flight) => [flight[query.sort], flight.date, flight.id], 'descending')
  const bins = matching.groupBy(binOf, { count: count(), delay: sum(delayOf) })
  const busiest = matching
    .groupBy((flight) => groupOf(flight, query.grouping), { count: count(), meanDelay: mean(delayOf) })
    .sortBy((group) => group.count, 'descending')
    .slice(0, RANKED)
  const ranking = computed(() =>
    busiest.get().map((group) => ({ name: group.key, count: group.count, meanDelay: group.meanDelay ?? 0 })),
  )

  function summary(): Summary {
    const histogram = emptyBins()
    const total = { count: 0, delay: 0 }
    for (const bin of bins.get()) {
      histogram[bin.key].count = bin.count
      total.count += bin.count
      total.delay += bin.delay
    }
    return {
      count: total.count,
      meanDelay: total.count && total.delay / total.count,
      histogram,
      ranking: ranking.get(),
    }
  }

  // Collections compute at their first read. Reading them here lets the cache panel time a miss.
  summary()
  rows.slice(0, 1).get()
  return { summary, page: (start, end) => rows.slice(start, end) }
}
