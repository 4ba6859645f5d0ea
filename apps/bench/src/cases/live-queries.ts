import { type LiveCollection, count, live, mean } from '@selfsame/live'
import { type Case, type Contender, type Suite, trial } from '../case.ts'
import type { NumberedFlight } from '../data/documents.ts'
import { parsed } from '../data/sequences.ts'
import { within } from '../targets.ts'
import { TOP, manyFlights } from './live/board.ts'
import { registryOf } from './live/libraries.ts'

type Flight = NumberedFlight

/** Takes the flights, and gives the way to answer each of `VARIANTS` queries. */
type Querier<Flights> = (flights: Flights) => (variant: number) => unknown

const VARIANTS = 3

function order(a: string | number, b: string | number): number {
  if (a === b) return 0
  return a < b ? -1 : 1
}

/** A change of query: ours on a registry that has been read before, beside the same steps on an array. */
function queryCase(
  name: string,
  rows: number,
  target: number | undefined,
  ours: Querier<LiveCollection<Flight>>,
  plain: Querier<Flight[]>,
): Case {
  function answering(querier: Querier<Flight[]>): Contender {
    return (context) => {
      const flights = parsed(manyFlights(context, context.size(rows)))
      const expected = Array.from({ length: VARIANTS }, (_, variant) =>
        JSON.stringify(plain(flights)(variant)),
      )
      const query = querier(flights)
      return trial({
        warmUpMs: 1500,
        operations: VARIANTS,
        input: () => expected,
        run: (answers) => answers.map((_, variant) => query(variant)),
        check: (answers) => answers.every((answer, variant) => JSON.stringify(answer) === expected[variant]),
      })
    }
  }
  return {
    name,
    contenders: {
      selfsame: answering((flights) => ours(live(registryOf(flights)))),
      'plain arrays': answering(plain),
    },
    targets: target ? [within(target, 'plain arrays')] : [],
  }
}

const TEXTS = ['S', 'SF', 'SFO']
const isFound = (flight: Flight, variant: number): boolean =>
  flight.origin.includes(TEXTS[variant]) || flight.destination.includes(TEXTS[variant])

const COLUMNS = ['delay', 'origin', 'distance'] as const

const byOriginAndDelay = (a: Flight, b: Flight): number => order(a.origin, b.origin) || a.delay - b.delay

const isFar = (flight: Flight, variant: number): boolean => flight.distance > 500 * variant

const AIRPORTS = [['ORD', 'DFW', 'ATL'], ['SFO'], ['LAX', 'PHX', 'STL', 'DEN', 'BOS']].map(
  (codes) => new Set(codes),
)
const routeOf = (flight: Flight): string => `${flight.origin}–${flight.destination}`
const hourOf = (flight: Flight): number => Math.floor(flight.delay / 60)
const delayOf = (flight: Flight): number => flight.delay

/** A page of rows, totals, a histogram and a ranking, as the demo shows. */
function liveDashboard(rows: LiveCollection<Flight>): unknown {
  const figures = { flights: count(), delay: mean(delayOf) }
  const routes = rows.groupBy(routeOf, figures).sortBy((route) => route.flights, 'descending')
  return [
    rows
      .sortBy((flight) => [flight.date, flight.id], 'descending')
      .slice(0, TOP)
      .get(),
    rows.summarize(figures).get(),
    rows.groupBy(hourOf, { flights: count() }).get(),
    routes.slice(0, 6).get(),
  ]
}

function plainDashboard(rows: Flight[]): unknown {
  const figuresOf = (flights: Flight[]): { flights: number; delay: number } => ({
    flights: flights.length,
    delay: flights.reduce((total, { delay }) => total + delay, 0) / flights.length,
  })
  const hours = new Map<number, number>()
  const routes = new Map<string, Flight[]>()
  for (const flight of rows) {
    const hour = hourOf(flight)
    hours.set(hour, (hours.get(hour) ?? 0) + 1)
    const route = routeOf(flight)
    const flights = routes.get(route)
    if (flights) flights.push(flight)
    else routes.set(route, [flight])
  }
  return [
    rows.slice(0, TOP),
    figuresOf(rows),
    Array.from(hours, ([key, flights]) => ({ key, flights })).sort((a, b) => a.key - b.key),
    Array.from(routes, ([key, flights]) => ({ key, ...figuresOf(flights) }))
      .sort((a, b) => b.flights - a.flights || order(a.key, b.key))
      .slice(0, 6),
  ]
}

export const suite: Suite = {
  title: 'A change of query',
  cases: [
    queryCase(
      'live first page, 100,000 rows: a new search text',
      100_000,
      1.25,
      (flights) => (variant) =>
        flights
          .filter((flight) => isFound(flight, variant))
          .sortBy(delayOf)
          .slice(0, TOP)
          .get(),
      (flights) => (variant) =>
        flights
          .filter((flight) => isFound(flight, variant))
          .sort((a, b) => a.delay - b.delay)
          .slice(0, TOP),
    ),
    queryCase(
      'live first page, 100,000 rows: a new sort column',
      100_000,
      1.25,
      (flights) => (variant) =>
        flights
          .sortBy((flight) => flight[COLUMNS[variant]])
          .slice(0, TOP)
          .get(),
      (flights) => (variant) =>
        flights.toSorted((a, b) => order(a[COLUMNS[variant]], b[COLUMNS[variant]])).slice(0, TOP),
    ),
    queryCase(
      'live first page, 100,000 rows: sorted by two keys',
      100_000,
      1.5,
      (flights) => () =>
        flights
          .sortBy((flight) => [flight.origin, flight.delay])
          .slice(0, TOP)
          .get(),
      (flights) => () => flights.toSorted(byOriginAndDelay).slice(0, TOP),
    ),
    queryCase(
      'live first page, 100,000 rows: a new filter under a kept sort',
      100_000,
      2,
      (flights) => {
        const sorted = flights.sortBy(delayOf)
        return (variant) =>
          sorted
            .filter((flight) => isFar(flight, variant))
            .slice(0, TOP)
            .get()
      },
      (flights) => {
        const sorted = flights.toSorted((a, b) => a.delay - b.delay)
        return (variant) => sorted.filter((flight) => isFar(flight, variant)).slice(0, TOP)
      },
    ),
    queryCase(
      'live last page, 100,000 rows: sorted by two keys',
      100_000,
      undefined,
      (flights) => () =>
        flights
          .sortBy((flight) => [flight.origin, flight.delay])
          .slice(-TOP)
          .get(),
      (flights) => () => flights.toSorted(byOriginAndDelay).slice(-TOP),
    ),
    queryCase(
      'live dashboard, 200,000 rows: a new filter, sort and groups',
      200_000,
      1.5,
      (flights) => (variant) =>
        liveDashboard(flights.filter((flight) => AIRPORTS[variant].has(flight.origin))),
      (flights) => (variant) =>
        plainDashboard(
          flights
            .filter((flight) => AIRPORTS[variant].has(flight.origin))
            .sort((a, b) => order(b.date, a.date) || b.id - a.id),
        ),
    ),
  ],
}
