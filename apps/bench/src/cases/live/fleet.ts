// Each aircraft with its flights, the most delayed first: all of its ten, or the top three of its two hundred.

import { list, live } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { type Contender, trial } from '../../case.ts'
import type { NumberedFlight } from '../../data/documents.ts'
import { times } from '../../data/sequences.ts'
import { TOP, manyFlights } from './board.ts'
import { syncedCollection } from './libraries.ts'

interface Shape {
  readonly flightsEach: number
  readonly limit?: number
}

export const ALL: Shape = { flightsEach: 10 }
export const TOP_THREE: Shape = { flightsEach: 200, limit: 3 }

type Flight = NumberedFlight & { readonly aircraft: number }

interface Fleet {
  write(flight: Flight): void
  /** What a subscriber has for one of the first `TOP` aircraft. */
  flightsOf(aircraft: number): readonly { readonly delay: number }[]
}

type MakeFleet = (aircraft: { id: number }[], flights: Flight[], limit?: number) => Fleet | Promise<Fleet>

export const fleetWithSelfsame: MakeFleet = (aircraftRows, flightRows, limit) => {
  const aircraft = new Registry({ key: (row: { id: number }) => row.id })
  const flights = new Registry({ key: (flight: Flight) => flight.id })
  aircraft.replaceAll(aircraftRows)
  flights.replaceAll(flightRows)
  const groups = live(flights)
    .sortBy((flight) => flight.delay, 'descending')
    .groupBy((flight) => flight.aircraft, { flights: list(limit) })
  const joined = live(aircraft).join(
    groups,
    ({ id }) => id,
    ({ id }, group) => ({ id, flights: group?.flights ?? [] }),
  )
  let page: readonly { flights: readonly Flight[] }[]
  joined.slice(0, TOP).subscribe((rows) => {
    page = rows
  })
  return { write: (flight) => void flights.set(flight), flightsOf: (id) => page[id].flights }
}

/** It has an index on the joined field, and the flights as a subquery. */
export const fleetWithTanStackDb: MakeFleet = async (aircraftRows, flightRows, limit) => {
  const { BTreeIndex, createLiveQueryCollection, eq, toArray } = await import('@tanstack/db')
  const aircraft = await syncedCollection(aircraftRows)
  const flights = await syncedCollection(flightRows)
  flights.collection.createIndex((flight) => flight.aircraft, { indexType: BTreeIndex })
  const joined = createLiveQueryCollection((query) =>
    query.from({ owner: aircraft.collection }).select(({ owner }) => {
      const own = query
        .from({ flight: flights.collection })
        .where(({ flight }) => eq(flight.aircraft, owner.id))
        .orderBy(({ flight }) => flight.delay, 'desc')
      return { id: owner.id, flights: toArray(limit ? own.limit(limit) : own) }
    }),
  )
  await joined.preload()
  joined.subscribeChanges(() => {})
  return { write: (flight) => flights.update([flight]), flightsOf: (id) => joined.get(id)!.flights }
}

/** Every write makes a flight the most delayed of an aircraft that is on the first page. */
export function writingToFleet(
  makeFleet: MakeFleet,
  { flightsEach, limit }: Shape,
  fullCount: number,
): Contender {
  return async (context) => {
    const count = Math.ceil(context.size(fullCount) / flightsEach)
    const flights = manyFlights(context, count * flightsEach).map((flight) =>
      Object.assign(flight, { aircraft: Math.floor(flight.id / flightsEach) }),
    )
    const fleet = await makeFleet(
      times(count, (id) => ({ id })),
      flights,
      limit,
    )
    return trial({
      warmUpMs: 1000,
      input(turn) {
        const id = (turn * 7919) % (Math.min(count, TOP) * flightsEach)
        const flight = { ...flights[id], delay: 10_000 + turn }
        flights[id] = flight
        const own = flights.slice(flight.aircraft * flightsEach, (flight.aircraft + 1) * flightsEach)
        const delays = own.map(({ delay }) => delay).sort((a, b) => b - a)
        return { flight, expected: delays.slice(0, limit).join() }
      },
      run({ flight }) {
        fleet.write(flight)
        return fleet.flightsOf(flight.aircraft)
      },
      check: (shown, { expected }) => shown.map(({ delay }) => delay).join() === expected,
    })
  }
}
