import {
  type Aggregate,
  type Collection,
  type LiveCollection,
  type RegistryCollection,
  type SortedCollection,
  aggregate,
  count,
  list,
  live,
  max,
  mean,
  min,
  sum,
} from '@selfsame/live'
import { type Frozen, SortedMap } from '@selfsame/records'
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
expectTypeOf(numbers).toEqualTypeOf<LiveCollection<number | null>>()
expectTypeOf(numbers.filter((row) => row !== null)).toEqualTypeOf<LiveCollection<number>>()
expectTypeOf(numbers.map(String).slice(0, 5)).toEqualTypeOf<Readable<readonly string[]>>()
// @ts-expect-error A list needs a key.
live(createStore([1]))

const cities = all.join(
  airports,
  (flight) => flight.origin,
  (_flight, airport) => airport?.city,
)
expectTypeOf(cities).toEqualTypeOf<LiveCollection<string | undefined>>()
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

// What `live` and its steps return is still of the narrower types, which a program may implement itself.
export const plain: RegistryCollection<Frozen<Flight>, { origin: (flight: Frozen<Flight>) => string }> = all
export const sorted: SortedCollection<{ readonly id: number }, number> = byDelay
expectTypeOf<Collection<number>>().not.toHaveProperty('flatMap')
expectTypeOf(numbers).toExtend<Collection<number | null>>()

const { compare } = new Intl.Collator('sv')
const gateOf = (flight: { id: number }): string | null => (flight.id ? 'A' : null)
all.sortBy((flight) => flight.origin, { compare, direction: 'descending' }).range('A', null)
all.sortBy(gateOf, { compare, missing: 'last' })
all.sortBy((flight) => flight.delay, { compare: (left, right) => left - right })
// @ts-expect-error `compare` would be given null.
all.sortBy(gateOf, { compare })
// @ts-expect-error A comparator is not a key.
all.sortBy((left: Flight, right: Flight) => left.id - right.id)

expectTypeOf(all.flatMap((flight) => flight.crew)).toEqualTypeOf<LiveCollection<string>>()
byDelay.flatMap((flight) => flight.crew).range(0, 15)

const byOrigin = all.groupBy((flight) => flight.origin, {
  top: list(3),
  gate: min(gateOf, { compare, missing: 'skip' }),
  last: max((flight) => flight.origin, { compare }),
  length: sum((flight) => gateOf(flight)?.length),
})
expectTypeOf(byOrigin.get()[0].top).toEqualTypeOf(all.get())
expectTypeOf(byOrigin.get()[0].gate).toEqualTypeOf<string | undefined>()
expectTypeOf(byOrigin.get()[0].last).toEqualTypeOf<string | undefined>()
expectTypeOf(all.summarize({ all: list() }).get().all).toEqualTypeOf(all.get())
expectTypeOf(
  live(airports).join(
    byOrigin,
    (airport) => airport.code,
    (_airport, group) => group?.top[0].id,
  ),
).toEqualTypeOf<LiveCollection<number | undefined>>()
// @ts-expect-error The groups have string keys.
all.join(byOrigin, (flight) => flight.id, String)
// @ts-expect-error They are not groups.
all.join(byDelay, (flight) => flight.id, String)

expectTypeOf(live(createStore(new Map<string, number>()))).toEqualTypeOf<LiveCollection<number>>()
expectTypeOf(live(createStore(new SortedMap<[number], string>()))).toEqualTypeOf<LiveCollection<string>>()
expectTypeOf(live(createStore<Record<number, boolean>>({}))).toEqualTypeOf<LiveCollection<boolean>>()
