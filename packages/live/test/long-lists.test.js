import { compare } from '@selfsame/equality'
import { live, max, min } from '@selfsame/live'
import { createStore } from '@selfsame/selectors'
import { expect, test } from 'vitest'
import { flight, idsOf, registryOf, someFlights } from './flights.js'

const scatter = (number) => (number * 7919) % 1009

test.each([
  ['few whole numbers', (n) => n % 7],
  ['one number', () => 1],
  ['fractions with an outlier', (n) => (n === 5 ? 1e9 : n / 1009)],
  ['numbers with NaN', (n) => (n % 50 ? n : NaN)],
  ['numbers with infinities', (n) => (n % 50 ? n : -Infinity)],
  ['numbers that span all there are', (n) => (n - 504) * 3e305],
  ['dates', (n) => new Date(n * 1000)],
  ['arrays', (n) => [n % 9, -n]],
  ['values of several kinds', (n) => [n % 20, new Date(-n), [n], String(n), undefined][n % 5]],
])('a long list is sorted stably by %s, and stays so through single and bulk changes', (_, keyOf) => {
  const flights = registryOf(600)
  const sortKey = ({ delay }) => keyOf(scatter(delay))
  const [up, down] = ['ascending', 'descending'].map((direction) => live(flights).sortBy(sortKey, direction))
  const extremes = live(flights).summarize({ least: min(sortKey), most: max(sortKey) })
  for (const changes of [0, 10, 300, 1]) {
    for (let turn = 0; turn < changes; turn++) {
      flights.delete(scatter(turn + changes))
      flights.set(flight(scatter(turn * 3), turn + changes))
    }
    const keyed = [...flights].map((each) => ({ id: each.id, key: sortKey(each) }))
    const rising = keyed.toSorted((a, b) => compare(a.key, b.key))
    expect(idsOf(up.get())).toEqual(idsOf(rising))
    expect(idsOf(down.get())).toEqual(idsOf(keyed.toSorted((a, b) => compare(b.key, a.key))))
    expect(idsOf(up.slice(301, -250).get())).toEqual(idsOf(rising.slice(301, -250)))
    expect(extremes.get()).toEqual({ least: rising[0].key, most: rising.at(-1).key })
  }
})

test.each([
  ['at the front', () => 0],
  ['after the first', () => 1],
  ['before the last', (length) => length - 1],
  ['in the middle', (length) => length >> 1],
])('a list keeps its order when many items are inserted %s', (_, placeIn) => {
  const rows = createStore(someFlights(10))
  const ids = live(rows, { key: ({ id }) => id }).map(({ id }) => id)
  for (let id = 10; id < 250; id++) {
    rows.set(rows.get().toSpliced(placeIn(id), 0, flight(id)))
    expect(ids.get().join()).toBe(idsOf(rows.get()).join())
  }
})

test('positions and ranges stay right as a queue grows one item at a time to thousands, empties, and refills', () => {
  const flights = registryOf(0)
  const byDelay = live(flights).sortBy(({ delay }) => delay)
  const first = byDelay.slice(0, 1)

  function checkPlaces() {
    const sorted = [...flights].sort((a, b) => a.delay - b.delay)
    const middle = sorted.length >> 1
    expect(idsOf(byDelay.get()).join()).toBe(idsOf(sorted).join())
    expect(byDelay.slice(middle, middle + 70).get()).toEqual(sorted.slice(middle, middle + 70))
    expect(byDelay.range(900, 910).get()).toEqual(sorted.filter(({ delay }) => delay >= 900 && delay < 910))
    expect(byDelay.range(2000).get()).toEqual([])
  }

  for (const length of [4000, 100]) {
    for (let id = 0; id < length; id++) {
      flights.add(flight(id, scatter(id)))
      first.get()
      if (id % 999 === 0) checkPlaces()
    }
    for (let turn = 0; flights.size; turn++) {
      // Mostly from the front, and now and then from anywhere.
      if (turn % 3 === 0) flights.delete((turn * 7919) % length)
      else flights.delete(first.get()[0].id)
      if (turn % 999 === 0) checkPlaces()
    }
    checkPlaces()
  }
})
