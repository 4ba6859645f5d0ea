import { aggregate, live } from '@selfsame/live'
import { Registry, family } from '@selfsame/registry'
import { computed, createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { expect, test } from 'vitest'
import { changesOf, flight, idsOf, registryOf, someFlights } from './flights.js'

const countAlive = (references) => references.filter((reference) => reference.deref()).length

test('a collection that nobody watches or holds is collected, with all that it made', async () => {
  const flights = registryOf(5)
  const rows = createStore(someFlights(5))
  const limit = createStore(0)
  const held = live(flights)
  changesOf(held)

  function useOnce(source) {
    const chain = source
      .filter(({ delay }) => delay >= limit.get())
      .join(
        flights,
        ({ id }) => id,
        (item) => ({ ...item }),
      )
      .sortBy(({ delay }) => delay)
      .range(0)
    chain.subscribe(() => {})()
    return [new WeakRef(chain), new WeakRef(chain.get()[0])]
  }
  const sources = () => [held, held.where('origin', 'BOS'), live(rows, { key: ({ id }) => id })]
  const references = [...sources().flatMap(useOnce), new WeakRef(held.where('origin', 'BOS'))]

  await collectGarbage()
  expect(countAlive(references)).toBe(0)
  flights.delete(0)
  limit.set(1)
  expect(idsOf(held.where('origin', 'BOS').get())).toEqual([3])
  expect(rows.get()).toHaveLength(5)
})

test('a watched collection goes on notifying when nothing else refers to it', async () => {
  const flights = registryOf(3)
  const cities = new Registry({ key: ({ code }) => code })
  const sizes = changesOf(live(flights).size)
  const joined = changesOf(
    live(flights)
      .where('origin', 'BOS')
      .join(
        cities,
        ({ origin }) => origin,
        (_, city) => city?.name,
      ),
  )
  await collectGarbage()
  cities.add({ code: 'BOS', name: 'Boston' })
  flights.add(flight(3))
  expect(sizes).toEqual([4])
  expect(joined).toEqual([['Boston'], ['Boston', 'Boston']])
})

test('a family gives equal queries one collection while anything derived from it is watched', async () => {
  const flights = registryOf(3)
  const made = []
  const matching = family((query) => {
    made.push(query.over)
    return live(flights).filter(({ delay }) => delay > query.over)
  })
  changesOf(matching({ over: 1 }).slice(0, 1))
  matching({ over: 2 }).get()
  await collectGarbage()
  matching({ over: 1 })
  matching({ over: 2 })
  expect(made).toEqual([1, 2, 2])
})

test('an idle collection keeps nothing of the entities that come and go meanwhile, and few of their keys', async () => {
  const queue = new Registry({ key: ({ id }) => [id] })
  queue.add({ id: 0 })
  const all = live(queue)
  all.get()
  const entities = []
  const keys = []
  for (let id = 1; id <= 2000; id++) {
    entities.push(new WeakRef(queue.add({ id })))
    keys.push(new WeakRef([...queue.keys()][1]))
    if (id < 2000) queue.delete([id])
  }
  await collectGarbage()
  // An engine that is optimising the loop may hold a few.
  expect(countAlive(entities)).toBeLessThan(20)
  expect(countAlive(keys)).toBeLessThan(300)
  expect(all.get()).toEqual([{ id: 0 }, { id: 2000 }])
})

test('a watched collection lets go of a deleted entity', async () => {
  const flights = registryOf(3)
  const tally = aggregate({ initial: 0, add: (total) => total + 1, remove: (total) => total - 1 })
  const sorted = live(flights).sortBy(({ delay }) => delay)
  sorted.subscribe(() => {})
  sorted.summarize({ tally }).subscribe(() => {})
  const reference = new WeakRef(flights.get(2))
  flights.delete(2)
  await collectGarbage()
  expect(reference.deref()).toBeUndefined()
  expect(sorted.size.get()).toBe(2)
})

test('readables that a callback made for items that have left do not pile up', async () => {
  const flights = registryOf(1)
  const limit = createStore(0)
  const references = []
  const late = live(flights).filter((item) => {
    references.push(new WeakRef(item))
    return computed(() => item.delay > limit.get()).get()
  })
  late.subscribe(() => {})
  for (let delay = 1; delay <= 1500; delay++) flights.set(flight(0, delay))
  await collectGarbage()
  // They are let go about 260 at a time, and an optimising engine may hold an earlier lot.
  expect(countAlive(references)).toBeLessThan(1000)
  limit.set(1500)
  expect(late.get()).toEqual([])
})
