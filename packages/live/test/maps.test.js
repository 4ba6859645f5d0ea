import { list, live } from '@selfsame/live'
import { SortedMap } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { computed, createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { changesOf, counted, flight, idsOf, someFlights } from './flights.js'

const same = (value) => value
const readableOf = (get) => ({ get, subscribe: () => () => {} })

describe('a map as a source', () => {
  test.each([
    ['a map', (entries) => new Map(entries)],
    ['a SortedMap', (entries) => new SortedMap(entries)],
    ['an object', Object.fromEntries],
  ])('%s runs callbacks only for the values that changed', (_, make) => {
    const entries = someFlights(100).map((each) => [each.id + 1, each])
    const store = createStore(make(entries))
    const delayOf = counted(({ delay }) => delay)
    const heard = changesOf(live(store).map(delayOf).slice(0, 3))
    delayOf.take()
    store.set(make([[0, flight(0, -1)], [1, flight(0, 7)], ...entries.slice(2)]))
    expect(heard).toEqual([[-1, 7, 2]])
    expect(delayOf.take()).toBe(2)
  })

  test('may repeat a value, and have any key that a native map may', () => {
    const map = new Map([
      [{}, 'a'],
      [{}, 'a'],
      [undefined, undefined],
      [NaN, 'b'],
    ])
    expect(live(readableOf(() => map)).get()).toEqual(['a', 'a', undefined, 'b'])
  })

  test('must be a map or an object when it is read', () => {
    const store = createStore(null)
    const values = live(store)
    expect(errorOf(values.get).message).toContain('must be a map or an object')
    store.set({ a: 1 })
    expect(values.get()).toEqual([1])
  })
})

describe('a list of items', () => {
  test('holds the very items, even those that are not frozen', () => {
    const rows = someFlights(2)
    const all = live(
      readableOf(() => rows),
      { key: ({ id }) => id },
    ).summarize({ all: list() })
    expect(all.get().all[1]).toBe(rows[1])
    expect([Object.isFrozen(all.get().all), Object.isFrozen(rows[1])]).toEqual([true, false])
  })

  test('notifies when it shows an object that is edited in place, also through a join', () => {
    const [ann, bo] = [{ name: 'Ann' }, { name: 'Bo' }]
    const people = new Registry()
    people.replaceAll([ann, bo])
    const first = changesOf(computed(live(people).summarize({ first: list(1) }).get))
    const teams = live(people).groupBy(() => 'crew', { members: list() })
    const leaders = live(createStore({ only: 'crew' })).join(teams, same, (_, team) => team.members[0])
    const names = changesOf(leaders.map(({ name }) => name))
    bo.name = 'Bob'
    people.reindex(bo)
    ann.name = 'Anne'
    people.reindex(ann)
    expect(first).toHaveLength(1)
    expect(first[0].first[0]).toBe(ann)
    expect(names).toEqual([['Anne']])
  })
})

test('a join sees a change to its groups that their source has not announced', () => {
  let rows = someFlights(1)
  const groups = live(
    readableOf(() => rows),
    { key: ({ id }) => id },
  ).groupBy(({ origin }) => origin, { all: list() })
  const joined = live(createStore({ only: 'BOS' })).join(groups, same, (_, group) => idsOf(group.all))
  changesOf(joined)
  rows = someFlights(4)
  expect(joined.get()).toEqual([[0, 3]])
})
