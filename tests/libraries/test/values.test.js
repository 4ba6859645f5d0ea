import { TZDate } from '@date-fns/tz'
import { equals, hash, share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { FrozenMap, freeze, isFrozen, readonlyView, thaw } from '@selfsame/records'
import { computed, createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { DateDay, DateMillisecond, Utf8 } from 'apache-arrow'
import { csvParse } from 'd3-dsv'
import { addDays, format } from 'date-fns'
import querystring from 'fast-querystring'
import { observable } from 'mobx'
import { snapshot } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { describe, expect, test, vi } from 'vitest'
import { h } from 'vue'

describe('named properties', () => {
  const table = (city) => csvParse(`name,city\nAnn,Oslo\nBo,${city}`)

  test("d3-dsv's columns survive share, freeze, thaw and a store", () => {
    const store = createStore({ rows: table('Lima') })
    const before = store.get().rows
    store.set({ rows: table('Rome') })
    const copies = [
      share(table('Lima'), table('Rome')),
      freeze(table('Rome')),
      thaw(table('Rome')),
      store.get().rows,
    ]
    for (const copy of copies) expect([copy.columns, copy[1].city]).toEqual([['name', 'city'], 'Rome'])
    expect(store.get().rows[0]).toBe(before[0])
  })

  test('a computed match follows its index', () => {
    const text = createStore('ab')
    const match = computed(() => /b/.exec(text.get()))
    expect(match.get().index).toBe(1)
    text.set('aaab')
    expect(match.get().index).toBe(3)
  })
})

describe('a TZDate', () => {
  const noon = (zone) => new TZDate(Date.UTC(2024, 0, 1, 12), zone)

  test('is equal to one with the same instant and zone, and to no other', () => {
    expect([equals(noon('Asia/Tokyo'), noon('Asia/Tokyo')), hash(noon('Asia/Tokyo'))]).toEqual([
      true,
      hash(noon('Asia/Tokyo')),
    ])
    expect(equals(noon('Asia/Tokyo'), noon('America/New_York'))).toBe(false)
  })

  test('is formatted in its own zone by a memoised function, even after an edit in place', () => {
    const show = memoize((date) => format(date, 'HH:mm'))
    const tokyo = noon('Asia/Tokyo')
    expect([show(tokyo), show(noon('America/New_York')), show(noon('Asia/Tokyo'))]).toEqual([
      '21:00',
      '07:00',
      '21:00',
    ])
    tokyo.setHours(5)
    expect([show(tokyo), show.stats().hits]).toEqual(['05:00', 1])
  })

  test('keeps its zone in a store, which notifies only of a real change', () => {
    const store = createStore({ at: noon('Asia/Tokyo') })
    const zones = []
    store.subscribe(({ at }) => void zones.push(at.timeZone))
    store.set({ at: noon('Asia/Tokyo') })
    store.set({ at: noon('America/New_York') })
    expect(zones).toEqual(['Asia/Tokyo', 'America/New_York'])
    expect(format(addDays(store.get().at, 1), 'd HH:mm')).toBe('2 07:00')
    expect(errorOf(() => store.get().at.setHours(1)).code).toBe('read-only')
  })
})

describe.each([
  ['proxyMap', () => proxyMap([['a', 1]]), (map) => map.set('b', 2)],
  ['proxySet', () => proxySet(['a']), (set) => set.add('b')],
])("valtio's %s", (_, make, write) => {
  test('has snapshots that differ after a write', () => {
    const live = make()
    const before = snapshot(live)
    write(live)
    expect([equals(before, snapshot(live)), equals(before, snapshot(make()))]).toEqual([false, true])
    expect([share(before, snapshot(live)).has('b'), readonlyView(before).has('b')]).toEqual([true, false])
  })

  test('misses in a memo after a write', () => {
    const live = make()
    const count = memoize((collection) => collection.size)
    expect(count(live)).toBe(1)
    write(live)
    expect(count(live)).toBe(2)
  })

  test('freezes to a collection that works', () => {
    const frozen = freeze(snapshot(make()))
    expect([frozen.size, frozen.has('a'), isFrozen(frozen)]).toEqual([1, true, true])
  })
})

test("MobX's map is a map, which share never turns into a native one", () => {
  const make = (count) =>
    observable.map(
      [
        ['row', { id: 1 }],
        ['count', count],
      ],
      { deep: false },
    )
  const next = make(2)
  expect(freeze(next)).toStrictEqual(
    new FrozenMap([
      ['row', { id: 1 }],
      ['count', 2],
    ]),
  )
  expect(share(make(1), next)).toBe(next)
})

test("apache-arrow's types are ordinary instances, though one is tagged Date", () => {
  const types = [new DateDay(), new DateMillisecond(), new Utf8()]
  expect(equals(types[0], types[1])).toBe(false)
  expect(freeze(types).map((type, at) => type === types[at])).toEqual([true, true, true])
})

test("fast-querystring's results are plain data", () => {
  const parse = () => querystring.parse('tag=a&tag=b&page=2')
  expect(equals(parse(), parse())).toBe(true)
  expect([isFrozen(parse()), Object.isFrozen(freeze(parse()).tag), freeze(parse()).constructor]).toEqual([
    false,
    true,
    undefined,
  ])
})

test("Vue's vnodes count by reference", () => {
  const [first, second] = [h('p', 'text'), h('p', 'text')]
  expect([
    equals(first, second),
    share([first], [second])[0] === second,
    freeze([first])[0] === first,
  ]).toEqual([false, true, true])
})

test('a selector that returns 3,000 linked nodes runs again', () => {
  const label = createStore('a')
  const list = computed(() => {
    const nodes = Array.from({ length: 3000 }, () => ({ label: label.get() }))
    return nodes.map((node, at) => Object.assign(node, { next: nodes[at + 1], prev: nodes[at - 1] }))
  })
  expect(list.get()[2999].label).toBe('a')
  label.set('b')
  expect(list.get()[2999].prev.label).toBe('b')
})

test('a frozen date passes for a date in assertions, under fake timers too', () => {
  expect(freeze({ at: new Date(5) })).toEqual({ at: new Date(5) })
  expect(freeze({ at: new Date(5) })).toStrictEqual({ at: new Date(5) })
  expect(freeze({ at: new Date(5) })).not.toEqual({ at: new Date(6) })
  const real = new Date(5)
  vi.useFakeTimers()
  try {
    expect([equals(new Date(5), real), equals(freeze(new Date(5)), real)]).toEqual([true, true])
    expect(errorOf(() => freeze(new Date(5)).setTime(1)).code).toBe('read-only')
  } finally {
    vi.useRealTimers()
  }
})
