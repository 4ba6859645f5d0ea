import { type Aggregate, type Collection, aggregate, count, live, max, mean, min, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { type Readable, createStore } from '@selfsame/selectors'
import { expectTypeOf } from 'vitest'

interface Flight {
  id: number
  origin: string
  delay: number
  crew: string[]
}

const flights = new Registry({
  key: (flight: Flight) => flight.id,
  indexes: { origin: (flight) => flight.origin },
})
const airports = new Registry({ key: (airport: { code: string; city: string }) => airport.code })
const all = live(flights)

// Entities are frozen, and objects that are held as they are keep their type.
expectTypeOf(all.get()[0].crew).toEqualTypeOf<readonly string[]>()
expectTypeOf(live(new Registry<Flight>()).get()).toEqualTypeOf<readonly Flight[]>()
expectTypeOf(all.size).toEqualTypeOf<Readable<number>>()

all.where('origin', 'SFO')
// @ts-expect-error There is no such index.
all.where('gate', 'SFO')
// @ts-expect-error The index has string keys.
all.where('origin', 1)

const numbers = live(createStore({ rows: [1, null] }).at('rows'), { key: (row) => row })
expectTypeOf(numbers).toEqualTypeOf<Collection<number | null>>()
expectTypeOf(numbers.filter((row) => row !== null)).toEqualTypeOf<Collection<number>>()
expectTypeOf(numbers.map(String).slice(0, 5)).toEqualTypeOf<Readable<readonly string[]>>()
// @ts-expect-error A list needs a key.
live(createStore([1]))

const cities = all.join(
  airports,
  (flight) => flight.origin,
  (_flight, airport) => airport?.city,
)
expectTypeOf(cities).toEqualTypeOf<Collection<string | undefined>>()
// A registry with indexes can be joined too.
all.join(flights, (flight) => flight.id, String)
// @ts-expect-error Airports have string keys.
all.join(airports, (flight) => flight.id, String)

const byDelay = all.sortBy((flight) => flight.delay, 'descending')
expectTypeOf(
  byDelay
    .map((flight) => flight.id)
    .range(0, 15)
    .get(),
).toEqualTypeOf<readonly number[]>()
byDelay.filter((flight) => flight.id).range(undefined, 15)
all.sortBy((flight) => [flight.origin, flight.delay] as const).range(['A'], ['B', 5])
// @ts-expect-error The keys are numbers.
byDelay.range('a', 'b')
// @ts-expect-error It is not sorted.
all.range(0, 1)
// @ts-expect-error There is no such direction.
all.sortBy((flight) => flight.delay, 'desc')

const routes = all.groupBy((flight) => [flight.origin], {
  flights: count(),
  total: sum((flight) => flight.delay),
  delay: mean((flight) => flight.delay),
  first: min((flight) => flight.origin),
  crew: aggregate({
    initial: 0,
    add: (total, flight) => total + flight.crew.length,
    remove: (total, flight) => total - flight.crew.length,
    result: (total) => [total],
  }),
})
expectTypeOf(routes.get()[0]).toEqualTypeOf<{
  readonly key: readonly string[]
  readonly flights: number
  readonly total: number
  readonly delay: number | undefined
  readonly first: string | undefined
  readonly crew: readonly number[]
}>()
expectTypeOf(all.groupBy((flight) => flight.origin).get()[0]).toEqualTypeOf<{ readonly key: string }>()
expectTypeOf(all.summarize({ worst: max((flight) => flight.delay) }).get()).toEqualTypeOf<{
  readonly worst: number | undefined
}>()

// @ts-expect-error The name is taken.
all.groupBy((flight) => flight.origin, { key: count() })
// @ts-expect-error Only numbers add up.
all.summarize({ total: sum((flight) => flight.origin) })

const totalDelay: Aggregate<{ delay: number }, number> = sum((item) => item.delay)
all.summarize({ totalDelay })
// @ts-expect-error Its items have no delay.
live(airports).summarize({ totalDelay })

// A collection of a narrower type is one of a wider type.
export const wider: Collection<{ readonly id: number }> = byDelay
