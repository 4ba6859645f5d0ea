import { memoize } from '@selfsame/memo'
import { freeze, replace } from '@selfsame/records'
import { Registry, family } from '@selfsame/registry'
import { batch, computed, createHistory, createStore, reactive } from '@selfsame/selectors'
import type { Airport, Flight } from '../data/types.ts'
import { CacheProbe } from '../meter/cache-probe.ts'
import { explainValueMiss } from '../meter/explain-miss.ts'
import { Query } from '../query/query.ts'
import { summarise } from '../query/summarise.ts'
import { CACHE_SIZE, type Side, UNDO_STEPS } from '../side.ts'

const flights = new Registry({ key: (flight: Flight) => flight.id })
const airports = new Registry({ key: (airport: Airport) => airport.code })

export const query = createStore(new Query())
export const history = createHistory([query], { limit: UNDO_STEPS })

const probe = new CacheProbe()
const cachedSummarise = memoize(probe.timed(summarise), {
  maxSize: CACHE_SIZE,
  onMiss: (_, difference) => probe.missed(explainValueMiss(difference)),
})

// A frozen array remembers its hash, so 20,000 flights make a cheap cache key.
const allFlights = computed(() => freeze([...reactive(flights)]))

export const summary = computed(() => cachedSummarise(query.get(), allFlights.get()))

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
  rename: (code, name) =>
    airports.update(code, (draft) => {
      draft.name = name
    }),
  report: () => probe.report(cachedSummarise),
}
