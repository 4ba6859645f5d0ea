import { live, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { type Contender, type Suite, trial } from '../case.ts'
import type { NumberedFlight } from '../data/documents.ts'
import { copier, parsed, scatter, sumOf, times } from '../data/sequences.ts'
import { faster, noSlower, within } from '../targets.ts'
import { type MakeBoard, Model, TOP, type View, isRight, manyFlights } from './live/board.ts'
import {
  queriesOn,
  registryOf,
  viewOf,
  withSelfsame,
  withTanStackDb,
  withTinyBase,
} from './live/libraries.ts'
import { ALL, TOP_THREE, fleetWithSelfsame, fleetWithTanStackDb, writingToFleet } from './live/fleet.ts'

/** A prime stride reaches every flight before it comes back to one, and hardly ever a cached neighbour. */
const STRIDE = 7919

const WARM_UP_MS = 1000

/** Every write changes a mean. Every other one also makes its flight the most delayed, and so changes the top. */
function delayOne(model: Model, turn: number): NumberedFlight {
  const id = (turn * STRIDE) % model.flights.length
  const usual = scatter(turn, 120)
  if (turn % 2) return model.delay(id, 1000 + turn)
  return model.delay(id, usual === model.flights[id].delay ? usual + 1 : usual)
}

function writing(makeBoard: MakeBoard, fullCount: number): Contender {
  return async (context) => {
    const flights = manyFlights(context, context.size(fullCount))
    const model = new Model(flights)
    const board = await makeBoard(flights)
    return trial({
      warmUpMs: WARM_UP_MS,
      input(turn) {
        const flight = delayOne(model, turn)
        return { flight, expected: model.expected(flight.origin) }
      },
      run({ flight }) {
        board.write(flight)
        return board.view(flight.origin)
      },
      check: (view, { expected }) => isRight(view, expected),
    })
  }
}

function refetching(makeBoard: MakeBoard): Contender {
  return async (context) => {
    const flights = manyFlights(context, context.size(100_000))
    const model = new Model(flights)
    const board = await makeBoard(parsed(flights))
    const changes = Math.max(2, flights.length / 100)
    return trial({
      input(turn) {
        const changed = times(changes, (at) => delayOne(model, turn * changes + at))
        return { response: parsed(model.flights), expected: model.expected(changed[0].origin) }
      },
      run({ response, expected }) {
        board.refetch(response)
        return board.view(expected.origin)
      },
      check: (view, { expected }) => isRight(view, expected),
    })
  }
}

type Test = (flight: NumberedFlight) => boolean

/** Takes the flights, and gives the way to compute a view of those that pass a new filter. */
type Querier = (flights: NumberedFlight[]) => (test: Test, origin: string) => View

const queryLive: Querier = (flights) => {
  const all = live(registryOf(flights))
  return (test, origin) => {
    const { top, means } = queriesOn(all.filter(test))
    return viewOf(top.get(), means.get(), origin)
  }
}

const queryArray: Querier = (flights) => (test, origin) => {
  const passed = flights.filter(test)
  const totals = new Map<string, { delay: number; count: number }>()
  for (const { origin: key, delay } of passed) {
    const total = totals.get(key)
    if (total) {
      total.delay += delay
      total.count++
    } else totals.set(key, { delay, count: 1 })
  }
  const means = Array.from(totals, ([key, { delay, count }]) => ({ key, delay: delay / count }))
  return viewOf(
    passed.sort((a, b) => b.delay - a.delay).slice(0, TOP),
    means.sort((a, b) => (a.key < b.key ? -1 : 1)),
    origin,
  )
}

function firstRead(querier: Querier): Contender {
  return (context) => {
    const flights = manyFlights(context, context.size(100_000))
    const query = querier(flights)
    // Each leaves out a different tenth of the flights.
    const filters = times(2, (tenth) => {
      const test: Test = (flight) => flight.id % 10 !== tenth
      return { test, expected: new Model(flights.filter(test)).expected(flights[2].origin) }
    })
    return trial({
      warmUpMs: 2 * WARM_UP_MS,
      input: (turn) => filters[turn % 2],
      run: ({ test, expected }) => query(test, expected.origin),
      check: (view, { expected }) => isRight(view, expected),
    })
  }
}

const BUCKET_SIZE = 100

/** The registry is the same however many buckets are watched. The writes go round the first `written` of them. */
function watchingBuckets(fullWatched: number, written: number): Contender {
  return (context) => {
    const buckets = context.size(1000)
    const watched = Math.min(fullWatched, buckets)
    const flights = manyFlights(context, buckets * BUCKET_SIZE)
    const registry = new Registry({
      key: (flight: NumberedFlight) => flight.id,
      indexes: { gate: (flight) => Math.floor(flight.id / BUCKET_SIZE) },
    })
    registry.replaceAll(flights)
    const heard = times(watched, () => 0)
    const totals = times(watched, (gate) => {
      live(registry)
        .where('gate', gate)
        .summarize({ delay: sum((flight) => flight.delay) })
        .subscribe(({ delay }) => {
          heard[gate] = delay
        })
      return sumOf(times(BUCKET_SIZE, (at) => flights[gate * BUCKET_SIZE + at].delay))
    })
    return trial({
      warmUpMs: WARM_UP_MS,
      input(turn) {
        const id = (turn * STRIDE) % (Math.min(written, watched) * BUCKET_SIZE)
        const gate = Math.floor(id / BUCKET_SIZE)
        flights[id] = { ...flights[id], delay: flights[id].delay + 1 }
        return { flight: flights[id], gate, total: ++totals[gate] }
      },
      run({ flight, gate }) {
        registry.set(flight)
        return heard[gate]
      },
      check: (answer, { total }) => answer === total,
    })
  }
}

function holding(makeBoard: MakeBoard): Contender {
  return async (context) => {
    const flights = manyFlights(context, context.size(20_000))
    const expected = new Model(flights).expected(flights[0].origin)
    // The library is loaded before it is weighed.
    await makeBoard(flights.slice(0, 1))
    return trial({
      operations: flights.length,
      input: copier(flights),
      run: makeBoard,
      check: (board) => isRight(board.view(expected.origin), expected),
    })
  }
}

const holdingRegistry: Contender = (context) => {
  const flights = manyFlights(context, context.size(20_000))
  return trial({
    operations: flights.length,
    input: copier(flights),
    run: registryOf,
    check: (registry) => flights.every(({ id, delay }) => registry.get(id)!.delay === delay),
  })
}

export const suite: Suite = {
  title: 'Live collections',
  cases: [
    {
      name: 'live write, top 50 and means: 100,000 rows',
      contenders: {
        selfsame: writing(withSelfsame, 100_000),
        'TanStack DB': writing(withTanStackDb, 100_000),
        TinyBase: writing(withTinyBase, 100_000),
      },
      targets: [faster(5, 'TanStack DB'), faster(100, 'TinyBase')],
    },
    {
      name: 'live write, top 50 and means: 1,000,000 rows',
      contenders: {
        selfsame: writing(withSelfsame, 1_000_000),
        'itself at 10,000': writing(withSelfsame, 10_000),
      },
      targets: [within(3, 'itself at 10,000')],
    },
    {
      name: 'live write, a join to many: 100,000 rows',
      contenders: {
        selfsame: writingToFleet(fleetWithSelfsame, ALL, 100_000),
        'itself at 10,000': writingToFleet(fleetWithSelfsame, ALL, 10_000),
        'TanStack DB': writingToFleet(fleetWithTanStackDb, ALL, 100_000),
      },
      targets: [noSlower('TanStack DB'), within(2, 'itself at 10,000')],
    },
    {
      name: 'live write, the top three of each group: 100,000 rows',
      contenders: {
        selfsame: writingToFleet(fleetWithSelfsame, TOP_THREE, 100_000),
        'itself at 10,000': writingToFleet(fleetWithSelfsame, TOP_THREE, 10_000),
        'TanStack DB': writingToFleet(fleetWithTanStackDb, TOP_THREE, 100_000),
      },
      targets: [noSlower('TanStack DB'), within(2, 'itself at 10,000')],
    },
    {
      name: 'live first read after a change of filter, 100,000 rows',
      contenders: { selfsame: firstRead(queryLive), 'plain arrays': firstRead(queryArray) },
      targets: [within(2, 'plain arrays')],
    },
    {
      name: 'live write, 1,000 watched buckets',
      contenders: {
        selfsame: watchingBuckets(1000, 10),
        'itself with 10': watchingBuckets(10, 10),
        // The same number of watchers, but a hundred times the data to keep in the processor's cache.
        'itself, writing to all 1,000': watchingBuckets(1000, 1000),
      },
      targets: [within(2, 'itself with 10')],
    },
    {
      name: 'live refetch, 1% changed, 100,000 rows',
      contenders: { selfsame: refetching(withSelfsame), 'TanStack DB': refetching(withTanStackDb) },
      targets: [noSlower('TanStack DB')],
    },
    {
      name: 'live bytes per row, with its data, a top 50 and means',
      measures: ['memory'],
      contenders: {
        selfsame: holding(withSelfsame),
        'itself with no collection': holdingRegistry,
        'TanStack DB': holding(withTanStackDb),
        TinyBase: holding(withTinyBase),
      },
    },
  ],
}
