import { count, live, max, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { computed, createStore, reactive } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'
import { changesOf, counted, flight, idsOf, registryOf, someFlights } from './flights.js'

/** A chain of every step, and the number of calls of each callback since that was last asked. */
function chainOn(source) {
  const airports = new Registry({ key: ({ code }) => code })
  const callbacks = [
    counted(() => true),
    counted((item) => ({ ...item })),
    counted(({ origin }) => origin),
    counted((item, airport) => ({ ...item, airport })),
    counted(({ delay }) => delay),
    counted(({ origin }) => origin),
    counted(({ delay }) => delay),
    counted(({ delay }) => delay),
  ]
  const [passes, make, airportOf, combine, sortKey, groupKey, term, candidate] = callbacks
  const result = source
    .filter(passes)
    .map(make)
    .join(airports, airportOf, combine)
    .sortBy(sortKey)
    .groupBy(groupKey, { total: sum(term), most: max(candidate) })
  return { result, airports, calls: () => callbacks.map((callback) => callback.take()) }
}

const each = (calls) => Array(8).fill(calls)

describe('callbacks', () => {
  test('none runs before the first read, or for a write that nobody watches', () => {
    const flights = registryOf(30)
    const { result, calls } = chainOn(live(flights))
    expect(calls()).toEqual(each(0))
    result.get()
    expect(calls()).toEqual(each(30))
    result.subscribe(() => {})()
    flights.set(flight(1, 100))
    flights.set(flight(1, 200))
    expect(calls()).toEqual(each(0))
    expect(result.get()[1].most).toBe(200)
    expect(calls()).toEqual(each(1))
  })

  test('each runs once for an added or edited item, and never for one that is deleted or only moves', () => {
    const flights = registryOf(30)
    const { result, calls } = chainOn(live(flights))
    changesOf(result)
    calls()
    flights.add(flight(30))
    flights.set(flight(3, 50))
    expect(calls()).toEqual(each(2))
    flights.delete(4)
    flights.replaceAll([...flights].reverse())
    expect(calls()).toEqual(each(0))
  })

  test('a reader that comes after more writes than a log keeps runs them only for what changed', () => {
    const flights = registryOf(30)
    const { result, calls } = chainOn(live(flights))
    result.get()
    calls()
    changesOf(live(flights).size)
    for (let delay = 100; delay <= 1000; delay++) flights.set(flight(delay % 2, delay))
    expect(result.get().map(({ most }) => most)).toEqual([1000, 999, 29])
    expect(calls()).toEqual(each(2))
  })

  test('a list is asked only for the keys of items that are not where they were', () => {
    const rows = createStore(someFlights(300))
    const key = counted(({ id }) => id)
    const { result, calls } = chainOn(live(rows, { key }))
    changesOf(result)
    calls()
    key.take()
    rows.set([flight(300), ...rows.get().with(100, flight(100, -1)).with(200, flight(200, -1))])
    expect(key.take()).toBe(3)
    expect(calls()).toEqual(each(3))
  })

  test('a change to a joined entity reaches only the items that refer to it', () => {
    const { result, airports, calls } = chainOn(live(registryOf(30)))
    changesOf(result)
    calls()
    airports.add({ code: 'SFO' })
    expect(calls()).toEqual([0, 0, 10, 10, 10, 10, 10, 10])
    airports.add({ code: 'LAX' })
    expect(calls()).toEqual(each(0))
  })

  test('a write reaches only the buckets that it touches', () => {
    const flights = registryOf(30)
    const { result, calls } = chainOn(live(flights).where('origin', 'BOS'))
    changesOf(result)
    expect(calls()).toEqual(each(10))
    flights.set(flight(1, 100))
    expect(calls()).toEqual(each(0))
  })

  test('branches share the steps before them', () => {
    const passes = counted(() => true)
    const all = live(registryOf(30)).filter(passes)
    all.sortBy(({ delay }) => delay).get()
    all.summarize({ flights: count() }).get()
    expect(passes.take()).toBe(30)
  })
})

describe('a callback that reads other readables', () => {
  test('still follows them after changes that did not read them, and runs once for each such change', () => {
    const flights = registryOf(6)
    const limit = createStore(2)
    const passes = counted(({ id, delay }) => id === 0 || delay > limit.get())
    const late = live(flights).filter(passes)
    const heard = changesOf(late.map(({ id }) => id))
    passes.take()
    for (let delay = 1; delay <= 500; delay++) flights.set(flight(0, delay))
    expect(passes.take()).toBe(500)
    limit.set(4)
    expect(heard).toEqual([[0, 5]])
  })

  test('follows what each of many separate changes read', () => {
    const flights = registryOf(0)
    const cancelled = new Registry({ key: ({ id }) => id })
    const { size } = live(flights).filter(({ id }) => !reactive(cancelled).has(id))
    changesOf(size)
    for (const each of someFlights(100)) flights.add(each)
    cancelled.add({ id: 37 })
    expect(size.get()).toBe(99)
  })

  test('does not run again when a derived value that it read stays the same', () => {
    const settings = createStore({ limit: 2, theme: 'dark' })
    const limit = computed(() => settings.get().limit)
    const passes = counted(({ delay }) => delay > limit.get())
    changesOf(live(registryOf(6)).filter(passes))
    passes.take()
    settings.at('theme').set('light')
    expect(passes.take()).toBe(0)
  })

  test('may read another collection of the same registry', () => {
    const flights = registryOf(4)
    const worst = live(flights).summarize({ delay: max(({ delay }) => delay) })
    const heard = changesOf(live(flights).filter(({ delay }) => delay === worst.get().delay))
    flights.set(flight(1, 9))
    flights.delete(1)
    expect(heard.map(idsOf)).toEqual([[1], [3]])
  })
})

describe('references', () => {
  test('a slice notifies only when its own items change', () => {
    const flights = registryOf(30)
    const byDelay = live(flights).sortBy(({ delay }) => delay)
    const heard = changesOf(byDelay.slice(10, 12))
    flights.set(flight(20, 100))
    flights.set(flight(2, 1))
    expect(heard).toEqual([])
    flights.delete(0)
    expect(heard.map(idsOf)).toEqual([[11, 12]])
  })

  test('lists are frozen, and hold the very entities, also through a derived value', () => {
    const flights = registryOf(3)
    const first = live(flights).slice(0, 1)
    const derived = computed(() => ({ page: first.get() }))
    derived.get()
    flights.replaceAll([{ ...flight(0), id: 9 }])
    expect(Object.isFrozen(first.get())).toBe(true)
    expect(derived.get().page[0]).toBe(flights.get(9))
  })

  test('a mapped item keeps its unchanged parts, and a part of an entity is never copied', () => {
    const flights = registryOf(1)
    const rows = live(flights).map(({ delay, origin, route }) => ({ delay, labels: [origin], route }))
    const [before] = rows.get()
    flights.set({ ...flight(0, 5), route: { stops: [0], isDirect: true } })
    expect(rows.get()[0].labels).toBe(before.labels)
    expect(rows.get()[0].route).toBe(flights.get(0).route)
  })

  test('a group that did not change keeps its row', () => {
    const flights = registryOf(6)
    const groups = live(flights).groupBy(({ origin }) => [origin], { flights: count() })
    const before = groups.get()
    flights.set(flight(0, 99))
    expect(groups.get()).toBe(before)
    flights.delete(0)
    expect(groups.get()[0]).toEqual({ key: ['BOS'], flights: 1 })
    expect(groups.get()[0].key).toBe(before[0].key)
    expect(groups.get()[1]).toBe(before[1])
    expect(Object.isFrozen(before[0]) && Object.isFrozen(before[0].key)).toBe(true)
  })

  test('an object that is edited in place notifies the lists that show it, and no others', () => {
    const [ann, bo] = [{ name: 'Ann' }, { name: 'Bo' }]
    const people = new Registry()
    people.replaceAll([ann, bo])
    const first = changesOf(computed(live(people).slice(0, 1).get))
    const second = changesOf(live(people).slice(1))
    const names = changesOf(live(people).map(({ name }) => ({ name })))
    ann.age = 30
    people.reindex(ann)
    expect([first.length, second.length, names.length]).toEqual([1, 0, 0])
    expect(first[0][0]).toBe(ann)
  })

  test('a join follows an instance that is edited in place', () => {
    class Airport {
      code = 'BOS'
      city = '?'
    }
    const airports = new Registry({ key: ({ code }) => code })
    const airport = airports.add(new Airport())
    const cities = live(registryOf(1)).join(
      airports,
      ({ origin }) => origin,
      (_, found) => found,
    )
    const heard = changesOf(cities.map(({ city }) => city))
    airport.city = 'Boston'
    airports.reindex(airport)
    expect(heard).toEqual([['Boston']])
  })
})
