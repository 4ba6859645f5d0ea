import { ValueError } from '@selfsame/core'
import { aggregate, count, list, live, max, mean, min, sum } from '@selfsame/live'
import { createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { changesOf, counted, flight, idsOf, registryOf, someFlights } from './flights.js'

function expectError(action, code, words) {
  const error = errorOf(action)
  expect(error).toBeInstanceOf(ValueError)
  expect(error.code).toBe(code)
  expect(error.message).toContain(words)
}

const idOf = ({ id }) => id
const same = (state) => state

test.each([
  ["live's source", () => live([])],
  ["live's source", () => live(undefined)],
  ["live's options", () => live(createStore([]))],
  ["live's key", () => live(createStore([]), { key: 'id' })],
  ['no option "keyOf"', () => live(createStore([]), { keyOf: idOf })],
  ['left out for a registry', () => live(registryOf(0), { key: idOf })],
  ['must be an array', () => live(createStore({}), { key: idOf }).get()],
  ["filter's argument", (all) => all.filter()],
  ["map's argument", (all) => all.map('id')],
  ["join's first argument", (all) => all.join(all, idOf, same)],
  ["join's keyOf", (all) => all.join(registryOf(0), 'id', same)],
  ["join's combine", (all) => all.join(registryOf(0), idOf)],
  ["sortBy's keyOf", (all) => all.sortBy('id')],
  ['must be "ascending" or "descending"', (all) => all.sortBy(idOf, 'desc')],
  ['sortBy has no option "order"', (all) => all.sortBy(idOf, { order: 'descending' })],
  ['an object such as { compare }', (all) => all.sortBy(idOf, (a, b) => a - b)],
  ["sortBy's compare must be a function", (all) => all.sortBy(idOf, { compare: new Intl.Collator() })],
  ['must be "first" or "last"', (all) => all.sortBy(idOf, { missing: 'skip' })],
  [
    'compare must be a number',
    () =>
      live(registryOf(2))
        .sortBy(idOf, { compare: (a, b) => a > b })
        .get(),
  ],
  ["flatMap's argument", (all) => all.flatMap('tags')],
  ['or the result of groupBy', (all) => all.join(all.groupBy(idOf).sortBy(idOf), idOf, same)],
  ["list's limit", () => list(-1)],
  ["list's limit", () => list(idOf)],
  ['min\'s missing must be "skip"', () => min(idOf, { missing: 'last' })],
  ['range must follow sortBy', (all) => all.filter(idOf).range(0, 1)],
  ["groupBy's keyOf", (all) => all.groupBy()],
  ['groupBy\'s "total" must be an aggregate', (all) => all.groupBy(idOf, { total: count })],
  ['an aggregate named "key"', (all) => all.groupBy(idOf, { key: count() })],
  ["summarize's aggregates must be an object", (all) => all.summarize()],
  ['such as { total: count() }', (all) => all.summarize(count())],
  ["slice's start", (all) => all.slice(0.5)],
  ["slice's end", (all) => all.slice(0, NaN)],
  ["sum's argument", () => sum('delay')],
  ["mean's argument", () => mean()],
  ["min's argument", () => min()],
  ["max's argument", () => max()],
  ["sum's callback must be a number", (all) => all.summarize({ total: sum(({ origin }) => origin) }).get()],
  ["aggregate's remove", () => aggregate({ initial: 0, add: same })],
  ['no option "finish"', () => aggregate({ initial: 0, add: same, remove: same, finish: same })],
])('a wrong argument is named: %s', (words, action) => {
  expectError(() => action(live(registryOf(1))), 'invalid-argument', words)
})

test('an unknown index is named', () => {
  expectError(() => live(registryOf(0)).where('gate', 1), 'unknown-index', '"gate"')
})

describe('a bad key in a list is named, and the collection recovers', () => {
  test.each([
    ['of an item before it', (rows) => [...rows, flight(0, 9)], 'duplicate-key', 'key 0 at [3]'],
    ['of an item after it', (rows) => [flight(2, 9), ...rows], 'duplicate-key', 'key 2 at [0]'],
    ['of the same item', (rows) => [rows[1], rows[1], rows[0]], 'duplicate-key', 'key 1 at [1]'],
    ['of a new item', () => [flight(7), flight(7, 1)], 'duplicate-key', 'key 7 at [1]'],
    ['of nothing', (rows) => [rows[0], {}], 'missing-key', 'key is undefined at [1]'],
  ])('the key %s', (_, spoil, code, words) => {
    const rows = createStore(someFlights(3))
    const all = live(rows, { key: idOf })
    rows.set(spoil(all.get()))
    expectError(all.get, code, words)
    rows.set([flight(2), flight(7), flight(0)])
    expect(idsOf(all.get())).toEqual([2, 7, 0])
  })
})

test('a write from inside a callback is refused, and changes nothing', () => {
  const flights = registryOf(2)
  const visits = createStore(0)
  expectError(live(flights).filter(() => flights.delete(0)).get, 'invalid-argument', 'callback wrote')
  expectError(live(flights).map(() => visits.set(1)).get, 'invalid-argument', 'callback wrote')
  expectError(live(createStore([1]), { key: () => visits.set(1) }).get, 'invalid-argument', 'callback wrote')
  expect([flights.size, visits.get()]).toEqual([2, 0])
  visits.set(2)
  expect(visits.get()).toBe(2)
})

test('a listener may write', () => {
  const flights = registryOf(3)
  const all = live(flights)
  all.slice(0, 1).subscribe(([first]) => first.id < 2 && flights.delete(first.id))
  expect(idsOf(all.get())).toEqual([2])
})

test('a callback that reads its own collection is a cycle, for as long as it does', () => {
  const flights = registryOf(2)
  const selfish = live(flights).filter(({ id }) => id === 0 || selfish.size.get())
  expectError(selfish.get, 'cycle', 'depends on itself')
  flights.delete(1)
  expect(idsOf(selfish.get())).toEqual([0])
})

test('groups cannot change the initial state that they share', () => {
  const ids = aggregate({ initial: new Set(), add: (set, { id }) => set.add(id), remove: same })
  expectError(live(registryOf(2)).groupBy(idOf, { ids }).get, 'read-only', 'frozen')
})

describe('a callback that throws', () => {
  const problem = new Error('Negative')
  const checked = ({ delay }) => {
    if (delay < 0) throw problem
    return delay
  }

  test('throws to the reader, and costs one call for each change until it is put right', () => {
    const flights = registryOf(50)
    const make = counted(checked)
    const delays = live(flights).map(make)
    flights.set(flight(25, -1))
    expect(errorOf(delays.get)).toBe(problem)
    make.take()
    flights.set(flight(0, 7))
    expect(errorOf(delays.size.get)).toBe(problem)
    expect(make.take()).toBe(1)
    flights.delete(25)
    expect(delays.get()).toEqual([...flights].map(checked))
  })

  test('does not undo the write, silence other subscribers, or end its own subscription', () => {
    const flights = registryOf(2)
    const delays = changesOf(live(flights).map(checked))
    const sizes = changesOf(live(flights).size)
    expect(errorOf(() => flights.add(flight(2, -1)))).toBe(problem)
    expect(sizes).toEqual([3])
    flights.set(flight(2, 5))
    expect(delays).toEqual([[0, 1, 5]])
  })
})
