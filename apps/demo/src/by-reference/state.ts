import { lruMemoize } from 'reselect'
import { createStore } from 'zustand'
import type { Airport, Flight } from '../data/types.ts'
import { type CacheKey, CacheProbe } from '../meter/cache-probe.ts'
import { explainReferenceMiss } from '../meter/explain-miss.ts'
import { type Filters, Query } from '../query/query.ts'
import { summarise } from '../query/summarise.ts'
import { CACHE_SIZE, type Side } from '../side.ts'
import { type History, pushed, redone, startingAt, undone } from './history.ts'
import { memoizeByReference } from './memoize.ts'

// The same state as it is usually written, and with the usual care: immutable updates, normalised airports,
// narrow selectors and a cache of the same size.

export interface State {
  readonly history: History<Filters>
  readonly flights: readonly Flight[]
  readonly airports: Readonly<Partial<Record<string, Airport>>>
}

export const store = createStore<State>(() => ({
  history: startingAt(plain(new Query())),
  flights: [],
  airports: {},
}))

const probe = new CacheProbe<CacheKey>()
const cachedSummarise = memoizeByReference(probe.timed(summarise), {
  maxSize: CACHE_SIZE,
  onMiss: (args, held) => probe.missed(explainReferenceMiss(args, held)),
})

// Selectors run after every write. With this in front, the cache is asked once per change, as it is by value.
const latestSummary = lruMemoize(cachedSummarise)

export const selectQuery = (state: State): Filters => state.history.present
export const selectSummary = (state: State): ReturnType<typeof summarise> =>
  latestSummary(selectQuery(state), state.flights)

export const byReference: Side = {
  open: (first) => store.setState({ history: startingAt(plain(first)) }),
  filter: (patch) =>
    store.setState(({ history }) => ({ history: pushed(history, { ...history.present, ...patch }) })),
  undo: () => store.setState(({ history }) => ({ history: undone(history) })),
  redo: () => store.setState(({ history }) => ({ history: redone(history) })),
  load: ({ flights, airports }) =>
    store.setState({
      flights,
      airports: Object.fromEntries(airports.map((airport) => [airport.code, airport])),
    }),
  put: (changed) =>
    store.setState((state) => {
      const flights = state.flights.slice()
      for (const flight of changed) flights[flight.id] = flight
      return { flights }
    }),
  rename: (code, name) =>
    store.setState(({ airports }) => ({ airports: { ...airports, [code]: { code, name } } })),
  report: () => probe.report(cachedSummarise),
}

function plain({ origins, delay, distance, grouping, sort }: Query): Filters {
  return { origins: new Set(origins), delay, distance, grouping, sort }
}
