import { TZDate } from '@date-fns/tz'
import { produce } from '@selfsame/records'
import { BiMap, Registry, ValueMap, ValueSet, groupBy, unique } from '@selfsame/registry'
import { csvParse } from 'd3-dsv'
import { produce as immerProduce } from 'immer'
import { describe, expect, test, vi } from 'vitest'

const registry = (indexes) => new Registry({ key: (item) => item.id, indexes })
const tokyo = () => new TZDate(0, 'Asia/Tokyo')
const newYork = () => new TZDate(0, 'America/New_York')

describe('a date with a time zone', () => {
  test('is a key of its own in every collection', () => {
    const dates = [tokyo(), newYork(), tokyo()]
    const zones = (list) => Array.from(list, (date) => date.timeZone)
    const both = ['Asia/Tokyo', 'America/New_York']
    expect(zones(new ValueSet(dates))).toEqual(both)
    expect(zones(new ValueMap(dates.map((date) => [date, 0])).keys())).toEqual(both)
    expect(zones(unique(dates))).toEqual(both)
    expect(zones(groupBy(dates, (date) => date).keys())).toEqual(both)
    expect(
      zones(
        new BiMap([
          [1, tokyo()],
          [2, newYork()],
        ]).values(),
      ),
    ).toEqual(both)
  })

  test.each([
    ['set', (events) => events.set({ id: 1, at: newYork() })],
    ['update', (events) => events.update(1, (draft) => void (draft.at = newYork()))],
    ['replaceAll', (events) => events.replaceAll([{ id: 1, at: newYork() }])],
    [
      'a transaction',
      (events) => events.transaction(() => [events.set({ id: 1 }), events.set({ id: 1, at: newYork() })]),
    ],
  ])('that changes zone through %s is kept, indexed and announced', (_, write) => {
    const events = registry({ at: (event) => event.at })
    events.add({ id: 1, at: tokyo() })
    const listener = vi.fn()
    events.subscribe(listener)
    write(events)
    expect([events.get(1).at.timeZone, listener.mock.calls.length]).toEqual(['America/New_York', 1])
    expect([events.where('at', tokyo()).length, events.where('at', newYork()).length]).toEqual([0, 1])
  })
})

test("a list's named properties are kept in an entity and in a key, and a change to one is a change", () => {
  const tables = registry()
  tables.add({ id: 1, rows: csvParse('a\n') })
  const listener = vi.fn()
  tables.subscribe(listener)
  tables.set({ id: 1, rows: csvParse('b\n') })
  tables.update(1, (draft) => void draft.rows.push({ b: '1' }))
  expect([tables.get(1).rows.columns, listener.mock.calls.length]).toEqual([['b'], 2])
  expect([...new ValueSet([csvParse('a\n1')])][0].columns).toEqual(['a'])
})

describe.each([
  ['our own', produce],
  ["immer's", immerProduce],
])('a draft of %s', (_, edit) => {
  const base = () => ({ item: { id: [1], tags: [['a']] } })

  test.each(['add', 'set', 'replaceAll'])('that is given to %s is copied as it is then', (method) => {
    const items = registry({ tag: { by: (item) => item.tags, multi: true } })
    edit(base(), ({ item }) => {
      item.tags.push(['b'])
      items[method](method === 'replaceAll' ? [item] : item)
      item.tags.push(['c'])
      item.id.push(2)
    })
    const held = { id: [1], tags: [['a'], ['b']] }
    expect([[...items.entries()], items.where('tag', ['b']), items.where('tag', ['c'])]).toEqual([
      [[[1], held]],
      [held],
      [],
    ])
  })

  test("that is assigned in an entity's update is copied", () => {
    const items = registry()
    items.add({ id: 1 })
    edit(base(), ({ item }) => {
      items.update(1, (draft) => void (draft.tags = item.tags))
      item.tags.push(['c'])
    })
    expect(items.get(1)).toEqual({ id: 1, tags: [['a']] })
  })

  test('finds, and is copied as, a key', () => {
    const [map, set, pairs] = [new ValueMap(), new ValueSet(), new BiMap()]
    let groups, found
    edit(base(), ({ item }) => {
      map.set(item.id, 'x')
      set.add(item.id)
      pairs.set(item.id, item.tags)
      groups = groupBy([0], () => item.id)
      found = [map.get(item.id), set.has(item.id)]
      item.id.push(2)
      found.push(map.get(item.id), set.has(item.id))
    })
    expect(found).toEqual(['x', true, undefined, false])
    expect([[...map.keys()], [...set], [...pairs], [...groups.keys()]]).toEqual([
      [[1]],
      [[1]],
      [[[1], [['a']]]],
      [[1]],
    ])
  })

  test('is refused by a registry with no key, which would outlive it', () => {
    const objects = new Registry()
    expect(() => edit(base(), ({ item }) => void objects.add(item))).toThrow(/draft/)
    expect(objects.size).toBe(0)
  })
})
