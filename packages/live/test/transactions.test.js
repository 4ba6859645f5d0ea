import { count, live } from '@selfsame/live'
import { effect } from '@selfsame/selectors'
import { expect, test } from 'vitest'
import { abandon, changesOf, counted, flight, idsOf, registryOf } from './flights.js'

function resultsOn(flights) {
  const all = live(flights)
  return [
    all.map(({ id, delay }) => ({ id, delay })),
    all.groupBy(({ origin }) => origin, { flights: count() }),
    all.sortBy(({ delay }) => delay, 'descending').slice(0, 2),
    all.where('origin', 'JFK'),
    all.summarize({ flights: count() }),
    all.size,
  ]
}

test('reads inside a transaction see its writes, and subscribers hear once, at its end', () => {
  const flights = registryOf(3)
  const worst = live(flights).sortBy(({ delay }) => delay, 'descending')
  const heard = changesOf(worst)
  const inside = flights.transaction(() => {
    flights.set(flight(0, 10))
    expect(idsOf(worst.get())).toEqual([0, 2, 1])
    flights.delete(2)
    expect(heard).toEqual([])
    return worst.get()
  })
  expect(heard.map(idsOf)).toEqual([[0, 1]])
  expect(worst.get()).toBe(inside)
})

test('a failed transaction that was read leaves every result its reference, and runs no effect', () => {
  const flights = registryOf(6)
  const results = resultsOn(flights)
  const readAll = counted(() => results.map((result) => result.get()))
  effect(() => void readAll())
  const before = readAll()
  abandon(flights, () => {
    flights.set(flight(0, 50))
    flights.delete(1)
    flights.replaceAll([...flights].reverse())
    expect(readAll().filter((value, at) => value === before[at])).toEqual([])
    readAll.take()
  })
  expect(readAll.take()).toBe(0)
  readAll().forEach((value, at) => expect(value).toBe(before[at]))
})

test('mapped items and groups have their old references in the lists that follow a failed transaction', () => {
  const flights = registryOf(6)
  const [rows, groups] = resultsOn(flights)
  const [oldRows, oldGroups] = [rows.get(), groups.get()]
  abandon(flights, () => {
    flights.set(flight(0, 50))
    flights.delete(1)
    rows.get()
    groups.get()
  })
  flights.delete(5)
  expect(rows.get()).toHaveLength(5)
  rows.get().forEach((row, at) => expect(row).toBe(oldRows[at]))
  expect(groups.get()[1]).toBe(oldGroups[1])
})

test('a collection that is first made and read inside a failed transaction is right afterwards', () => {
  const flights = registryOf(3)
  let all
  abandon(flights, () => {
    flights.delete(1)
    all = live(flights)
    expect(idsOf(all.get())).toEqual([0, 2])
  })
  expect(idsOf(all.get())).toEqual([0, 1, 2])
})

test("a registry's listener reads the collection with the write in it", () => {
  const flights = registryOf(3)
  const { size } = live(flights)
  const sizes = []
  changesOf(size)
  flights.subscribe(() => sizes.push(size.get()))
  flights.delete(0)
  expect(sizes).toEqual([2])
})
