import { configureStore, createSlice } from '@reduxjs/toolkit'
import { byIdentity } from '@selfsame/core'
import { equals, hash } from '@selfsame/equality'
import { FrozenMap, FrozenSet, freeze, isFrozen, thaw } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { addDays } from 'date-fns'
import { freeze as immerFreeze } from 'immer'
import { expect, onTestFinished, test, vi } from 'vitest'

test('writes to a frozen value throw, and the original stays writable', () => {
  const original = { list: [1], map: new Map([[1, 2]]), set: new Set([1]), date: new Date(0) }
  const frozen = freeze(original)
  const writes = [
    (value) => value.list.push(2),
    (value) => value.map.set(3, 4),
    (value) => value.map.delete(1),
    (value) => value.map.clear(),
    (value) => value.map.getOrInsert?.(9, 9),
    (value) => value.set.add(2),
    (value) => value.set.delete(1),
    (value) => value.set.clear(),
    (value) => value.date.setTime(5),
    (value) => value.date.setUTCFullYear(2000),
    (value) => (value.extra = 1),
  ]
  for (const write of writes) {
    expect(() => write(frozen)).toThrow(TypeError)
    write(original)
  }
  expect(thaw(frozen)).toStrictEqual({
    list: [1],
    map: new Map([[1, 2]]),
    set: new Set([1]),
    date: new Date(0),
  })
})

test('frozen values are ordinary, with no visible marker', () => {
  const frozen = freeze({ list: [1], date: new Date(0), map: new Map([[[1], 2]]) })
  expect([Reflect.ownKeys(frozen), Reflect.ownKeys(frozen.list), Reflect.ownKeys(frozen.map)]).toEqual([
    ['list', 'date', 'map'],
    ['0', 'length'],
    [],
  ])
  expect(structuredClone(frozen)).toStrictEqual({ list: [1], date: new Date(0), map: new Map([[[1], 2]]) })
})

test('a date library can work from a frozen date', () => {
  expect(addDays(freeze(new Date(2020, 0, 1)), 1)).toStrictEqual(new Date(2020, 0, 2))
})

test('frozen plain data is Redux Toolkit state with no warning, and survives JSON', () => {
  const logs = [vi.spyOn(console, 'error'), vi.spyOn(console, 'warn')]
  onTestFinished(() => vi.restoreAllMocks())
  const slice = createSlice({
    name: 'list',
    initialState: freeze({ rows: [{ id: 1 }] }),
    reducers: { add: (state, action) => void state.rows.push(action.payload) },
  })
  const store = configureStore({ reducer: slice.reducer })
  store.dispatch(slice.actions.add(freeze({ id: 2 })))
  expect(JSON.stringify(store.getState())).toBe('{"rows":[{"id":1},{"id":2}]}')
  expect(freeze(store.getState())).toBe(store.getState())
  expect(logs.flatMap((log) => log.mock.calls)).toEqual([])
})

test('what is deeply frozen is reused, and what is only frozen on the outside is not', () => {
  const deep = immerFreeze({ rows: [{ id: 1 }] }, true)
  expect(freeze({ deep }).deep).toBe(deep)
  const shallow = Object.freeze({ rows: [] })
  expect([isFrozen(deep), isFrozen(shallow), freeze(shallow) === shallow]).toEqual([true, false, false])
  Object.freeze(shallow.rows)
  expect(isFrozen(shallow)).toBe(true)
})

test('a map that immer has locked becomes a FrozenMap', () => {
  expect(freeze(immerFreeze({ map: new Map([[[1], 2]]) }, true)).map.get([1])).toBe(2)
})

test('what the language cannot lock is copied, and its hash is never remembered', () => {
  const original = { bytes: Uint8Array.of(1), url: new URL('https://example.com/a'), pattern: /a/g }
  const frozen = freeze(original)
  original.bytes[0] = 2
  original.url.pathname = '/b'
  expect([
    frozen.bytes[0],
    frozen.url.pathname,
    frozen.pattern.test('a'),
    original.pattern.lastIndex,
  ]).toEqual([1, '/a', true, 0])
  hash(frozen)
  frozen.bytes[0] = 3
  expect(hash(frozen)).toBe(hash(thaw(frozen)))
})

test('instances and byIdentity objects are kept as they are', () => {
  const kept = [new (class Service {})(), byIdentity({ a: [] }), new Error('e')]
  expect(freeze(kept).map((part, index) => part === kept[index] && !Object.isFrozen(part))).toEqual([
    true,
    true,
    true,
  ])
})

test('__proto__ stays data', () => {
  const text = '{"__proto__":{"admin":true},"constructor":[1]}'
  const frozen = freeze(JSON.parse(text))
  expect([JSON.stringify(frozen), JSON.stringify(thaw(frozen)), frozen.admin]).toEqual([
    text,
    text,
    undefined,
  ])
})

test('a cycle is refused with its path', () => {
  const state = { rows: [0, 1, 2, {}] }
  state.rows[3].owner = state
  for (const copy of [freeze, thaw]) {
    expect(errorOf(() => copy(state))).toMatchObject({
      code: 'cycle',
      path: ['rows', 3, 'owner'],
      message: expect.stringContaining('at .rows[3].owner.'),
    })
  }
})

test('two map keys that would collapse are refused, and two set members merge', () => {
  const map = new Map([
    ['a', 0],
    [{ x: 1 }, 1],
    [{ x: 1 }, 2],
  ])
  expect(errorOf(() => freeze({ map }))).toMatchObject({ code: 'duplicate-key', path: ['map', 2] })
  expect(freeze(new Set([[1], [1]])).size).toBe(1)
})

test('thaw gives each place its own copy of a shared part', () => {
  const part = freeze({ count: 0 })
  const copy = thaw(freeze([part, part]))
  copy[0].count++
  expect(copy).toEqual([{ count: 1 }, { count: 0 }])
})

test('FrozenMap looks up by value, keeps order, and copies with changes', () => {
  const map = new FrozenMap([
    [{ x: 1 }, ['a']],
    ['k', ['b']],
  ])
  expect([map instanceof Map, map.get({ x: 1 }), Object.isFrozen(map.get('k')), map.has({ x: 2 })]).toEqual([
    true,
    ['a'],
    true,
    false,
  ])
  expect(Array.from(map.with({ x: 1 }, ['c']).with(null, []))).toEqual([
    [{ x: 1 }, ['c']],
    ['k', ['b']],
    [null, []],
  ])
  expect([...map.without({ x: 1 }).keys()]).toEqual(['k'])
  expect(map.without('absent')).toBe(map)
  expect(map.size).toBe(2)
  expect(FrozenMap.groupBy([1, 2, 3], (n) => [n % 2]).get([1])).toEqual([1, 3])
})

test('FrozenSet looks up by value, and its set methods do too', () => {
  const set = new FrozenSet([[1], [2]])
  expect([...set.with([3]).without([1])]).toEqual([[2], [3]])
  expect(set.with([1])).toBe(set)
  const shared = set.intersection(new Set([[2], [5]]))
  expect([shared instanceof FrozenSet, equals(shared, new Set([[2]]))]).toEqual([true, true])
})
