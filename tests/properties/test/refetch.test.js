// A refetch of plain rows takes short cuts: past rows that have not changed, and through large tables.
import { byIdentity } from '@selfsame/core'
import { hash, share } from '@selfsame/equality'
import { freeze, isFrozen, produce } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'
import { objectsIn } from './plans.js'

const row = (id) => ({ id, owner: { n: 0 }, tags: ['a', undefined].slice(0, 1 + (id % 2)) })
const hidden = (object, key, value) => Object.defineProperty(object, key, { value })

test.each(
  Object.entries({
    'a symbol key': ({ owner }) => (owner[Symbol('s')] = 1),
    "a list's symbol key": ({ tags }) => (tags[Symbol('s')] = 1),
    'a named property': ({ tags }) => (tags.total = 1),
    "a template's raw": ({ tags }) => hidden(tags, 'raw', ['a']),
    'the sign of zero': ({ owner }) => (owner.n = -0),
    'a null prototype': ({ owner }) => Object.setPrototypeOf(owner, null),
    'a class': ({ owner }) => Object.setPrototypeOf(owner, class Owner {}.prototype),
    'a byIdentity mark': ({ owner }) => byIdentity(owner),
    "a React element's tag": ({ owner }) => hidden(owner, '$$typeof', Symbol('element')),
    'the order of keys': (next) => Object.assign(next, { owner: [next.owner, delete next.owner][0] }),
    'one more key': ({ owner }) => (owner.m = undefined),
    'one key fewer': ({ owner }) => delete owner.n,
    'an object that looks like a list': (next) => (next.tags = { 0: 'a' }),
  }),
)('a frozen row does not stand in for one that differs in %s', (_, change) => {
  const registry = new Registry({ key: ({ id }) => id })
  const old = registry.add(row(0))
  const next = row(0)
  expect([share(old, next) === old, registry.set(next) === old]).toEqual([true, true])
  change(next)
  expect([share(old, next) === old, registry.set(next) === old]).toEqual([false, false])
})

test('a frozen row does not stand in for a draft', () => {
  const old = freeze(row(0))
  produce(freeze(row(0)), (draft) => {
    expect(share(old, { ...row(0), owner: draft.owner }).owner === draft.owner).toBe(true)
  })
})

const rows = () => Array.from({ length: 1200 }, (_, id) => row(id))
const byName = (list) =>
  Object.fromEntries(list.map((each) => [each.id === 9 ? '__proto__' : `r${each.id}`, each]))

describe.each([
  ['a long list', (list) => list],
  ['a table by number', (list) => ({ ...list })],
  ['a table by name', byName],
  ['a table with no prototype', (list) => Object.setPrototypeOf(byName(list), null)],
  ['a table with a symbol key', (list) => Object.assign(byName(list), { [Symbol.for('s')]: { n: 1 } })],
  ['a list with a named property', (list) => Object.assign(list, { total: { n: 1 } })],
])('a refetch of %s', (_, layOut) => {
  function refetched(change) {
    const store = createStore({ table: layOut(rows()) })
    const before = store.get()
    const list = rows()
    change(list)
    const next = { table: layOut(list) }
    store.set(next)
    return { store, before, next, after: store.get() }
  }

  test('is frozen throughout, keeps the other rows, and leaves what was given alone', () => {
    const { store, before, next, after } = refetched((list) => {
      list[3].owner.n = 1
      list[700].at = new Date(0)
      list.push(row(5000))
    })
    expect(after).toEqual(next)
    expect(Reflect.ownKeys(after.table)).toEqual(Reflect.ownKeys(next.table))
    expect(Object.getPrototypeOf(after.table)).toBe(Object.getPrototypeOf(next.table))
    expect([isFrozen(after), objectsIn(after).every(Object.isFrozen), hash(after)]).toEqual([
      true,
      true,
      hash(next),
    ])
    expect(objectsIn(next).some(Object.isFrozen)).toBe(false)
    const old = new Set(Object.values(before.table))
    const changed = Object.values(after.table).filter((each) => 'id' in each && !old.has(each))
    expect(changed.map(({ id }) => id)).toEqual([3, 700, 5000])
    store.set(before)
    store.set(after)
    expect(store.get()).toBe(after)
  })

  test('keeps no hash of a row that can still change', () => {
    const { after } = refetched((list) => (list[3].bytes = Uint8Array.of(1)))
    const first = hash(after)
    Object.values(after.table)[3].bytes[0] = 2
    expect(hash(after)).not.toBe(first)
  })

  test('names the place of a cycle', () => {
    expect(() => refetched((list) => (list[3].owner.row = list[3]))).toThrow(/table.*3.*owner\.row/s)
  })
})

test('a hole in a refetched long list is filled, as freezing fills any', () => {
  const store = createStore(rows())
  const next = rows()
  Reflect.deleteProperty(next, 5)
  store.set(next)
  expect([5 in store.get(), store.get()[5]]).toEqual([true, undefined])
})

test('a part of an unchanged row that is also put elsewhere does not end up in both places', () => {
  const store = createStore({ rows: [row(0)], owner: null })
  const { owner } = store.get().rows[0]
  store.set({ rows: [row(0)], owner })
  expect([store.get().owner === owner, store.get().rows[0].owner === owner]).toEqual([true, false])
})
