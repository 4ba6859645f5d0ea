import { compare, equals, hash } from '@selfsame/equality'
import { freeze, isFrozen, mutableRecord, readonlyView, record, thaw } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

class Counter {
  list = [1]
  add() {
    this.list.push(2)
  }
}

const Cell = mutableRecord('Cell', ['x'])

const makeData = () => ({
  rows: [{ list: [1] }],
  map: new Map([[[1], [1]]]),
  set: new Set([[1]]),
  date: new Date(0),
  bytes: Uint8Array.of(1, 2),
  url: new URL('https://example.com/?a=1'),
  cell: Cell.of(1),
})

test("the owner's edits show, and the view is the same each time", () => {
  const data = makeData()
  const view = readonlyView(data)
  const { rows, map, date } = view
  data.rows.push({ list: [] })
  data.map.set('k', 5)
  data.date.setTime(9)
  expect([
    rows.length,
    map.get('k'),
    map.size,
    date.getTime(),
    view.bytes.at(1),
    view.url.searchParams.get('a'),
  ]).toEqual([2, 5, 2, 9, 2, '1'])
  expect([
    view.rows === rows,
    readonlyView(data) === view,
    readonlyView(view) === view,
    isFrozen(view),
  ]).toEqual([true, true, true, false])
})

test('a view reads as ordinary data', () => {
  const data = makeData()
  const view = readonlyView(data)
  expect([Array.isArray(view.rows), view.map instanceof Map, JSON.stringify(view)]).toEqual([
    true,
    true,
    JSON.stringify(data),
  ])
  expect([
    view.rows.includes(data.rows[0]),
    view.rows.indexOf(view.rows[0]),
    view.set.has([...view.set][0]),
  ]).toEqual([true, 0, true])
  expect([equals(view, data), equals(thaw(view), data), equals(freeze(view), data)]).toEqual([
    true,
    true,
    true,
  ])
  expect(readonlyView(freeze(data)).map.get([1])[0]).toBe(1)
})

test.each(
  Object.entries({
    assignment: (view) => (view.rows = []),
    deletion: (view) => delete view.rows,
    defineProperty: (view) => Object.defineProperty(view, 'a', { value: 1 }),
    setPrototypeOf: (view) => Object.setPrototypeOf(view, null),
    freezing: (view) => Object.freeze(view),
    sorting: (view) => view.rows[0].list.unshift(0),
    iteration: (view) => [...view.rows][0].list.push(2),
    find: (view) => view.rows.find(Boolean).list.push(2),
    'values()': (view) => view.rows.values().next().value.list.push(2),
    'Object.values': (view) => Object.values(view.rows[0])[0].push(2),
    'a descriptor': (view) => Object.getOwnPropertyDescriptor(view.rows[0], 'list').value.push(2),
    "a callback's array": (view) => view.rows.forEach((_, __, rows) => rows.pop()),
    'a borrowed method': (view) => Array.prototype.push.call(view.rows, 1),
    'map.set': (view) => view.map.set(1, 1),
    "a map's key": (view) => [...view.map][0][0].push(2),
    "a map's values()": (view) => [...view.map.values()][0].push(2),
    "forEach's map": (view) => view.map.forEach((_, __, map) => map.clear()),
    "a set's entries()": (view) => [...view.set.entries()][0][0].push(2),
    'set.add': (view) => view.set.add(1),
    'a date setter': (view) => view.date.setTime(1),
    'a byte': (view) => (view.bytes[0] = 9),
    'bytes.fill': (view) => view.bytes.fill(0),
    "a URL's params": (view) => view.url.searchParams.append('b', '2'),
    "a record's field": (view) => (view.cell.x = 2),
  }),
)('no write gets through by %s', (_, write) => {
  const data = makeData()
  expect(errorOf(() => write(readonlyView(data))).code).toBe('read-only')
  expect(equals(data, makeData())).toBe(true)
})

test('binary data never hands out its memory', () => {
  const data = makeData()
  const { bytes } = readonlyView(data)
  bytes.subarray(0)[0] = 9
  bytes.forEach((_, __, all) => expect(() => (all[0] = 9)).toThrow(TypeError))
  bytes.map((_, __, all) => (all[0] = 9))
  new Uint8Array(bytes.buffer.slice(0))[0] = 9
  expect([...data.bytes]).toEqual([1, 2])
})

test("an instance's own methods cannot write either", () => {
  const counter = new Counter()
  expect(errorOf(() => readonlyView(counter).add()).code).toBe('read-only')
  expect(counter.list).toEqual([1])
})

test('a view equals its target when that holds instances, and a date is copied exactly', () => {
  const data = { counter: new Counter(), date: new Date(1234), later: Promise.resolve() }
  const view = readonlyView(data)
  expect([equals(view, data), hash(view) === hash(data), compare(view, data)]).toEqual([true, true, 0])
  expect(equals(new Set([1, view.counter]), new Set([data.counter, 1]))).toBe(true)
  expect([new Date(view.date).getTime(), view.later === data.later]).toEqual([1234, true])
})

test('thaw leaves no proxy behind, not even for a record', () => {
  const point = record('Point', ['x']).of([1])
  expect(structuredClone(thaw(readonlyView({ point })))).toEqual({ point: { x: [1] } })
})
