import { memoize } from '@selfsame/memo'
import { replace } from '@selfsame/records'
import { Registry, family } from '@selfsame/registry'
import { batch, computed, createHistory, createStore, reactive } from '@selfsame/selectors'
import type { Airport } from '../data/types.ts'
import { CacheProbe } from '../meter/cache-probe.ts'
import { explainValueMiss } from '../meter/explain-miss.ts'
import { Query } from '../query/query.ts'
import { CACHE_SIZE, type Side, UNDO_STEPS } from '../side.ts'
import { createView, flights } from './view.ts'

export const airports = new Registry({ key: (airport: Airport) => airport.code })

export const query = createStore(new Query())
export const history = createHistory([query], { limit: UNDO_STEPS })

// The key is the query alone: a cached view catches up with the flights that changed while it waited. Only
// the cache refers to a view that is not on show, so an evicted one is garbage collected.
const probe = new CacheProbe<[query: Query]>()
export const viewOf = memoize(
  probe.timed((asked) => createView(asked)),
  {
    maxSize: CACHE_SIZE,
    onMiss: (_, difference) => probe.missed(explainValueMiss(difference)),
  },
)
const view = computed(() => viewOf(query.get()))

export const summary = computed(() => view.get().summary())

/** The rows from `start` up to `end`. Tables that are scrolled to the same place share them. */
export const page = family((start: number, end: number) => {
  const slice = computed(() => view.get().page(start, end))
  return computed(() => slice.get().get())
})

/** One selector per airport, which all of that airport's rows share. */
export const airportName = family((code: string) => computed(() => reactive(airports).get(code)?.name))

export const byValue: Side = {
  open: (first) => {
    query.set(first)
    history.clear()
  },
  filter: (patch) => query.set(replace(query.get(), patch)),
  undo: history.undo,
  redo: history.redo,
  load: (data) =>
    batch(() => {
      // Each entity that is unchanged keeps its reference, so its row has no reason to render.
      flights.replaceAll(data.flights)
      airports.replaceAll(data.airports)
    }),
  put: (changed) =>
    batch(() =>
      flights.transaction(() => {
        for (const flight of changed) flights.set(flight)
      }),
    ),
  rename: (code, name) =>
    airports.update(code, (draft) => {
      draft.name = name
    }),
  report: () => probe.report(viewOf),
}
