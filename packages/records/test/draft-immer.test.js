import { createEntityAdapter } from '@reduxjs/toolkit'
import { equals } from '@selfsame/equality'
import { field, freeze, isFrozen, produce, record } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { current, produce as immerProduce, immerable, isDraft, nothing, original } from 'immer'
import { expect, test } from 'vitest'

function positive(n) {
  if (n < 0) throw new Error('It is negative')
  return n
}
const Stock = record('Stock', { count: field({ parse: positive }) })

class Cart {
  static [immerable] = true
  items = ['tea']
  owner = { name: 'Ann' }
  add(item) {
    this.items.push(item)
  }
  set ownerName(name) {
    this.owner.name = name
  }
}

test('current is a snapshot: its dates are copies, its maps work by value, and its unchanged parts are the base', () => {
  const base = freeze({
    at: new Date(1),
    seats: new Map([[[1], { n: 1 }]]),
    tags: new Set([[1]]),
    rest: [{}],
    list: [2],
  })
  let snapshot
  produce(base, (draft) => {
    expect(current(draft)).toBe(base)
    draft.at.setTime(2)
    draft.seats.get([1]).n = 2
    draft.tags.add([2])
    draft.list.push(1)
    expect(draft.rest[0]).toEqual({})
    snapshot = current(draft)
    expect(current(draft.seats).get([1])).toEqual({ n: 2 })
    draft.at.setTime(3)
    draft.seats.get([1]).n = 3
    draft.tags.delete([2])
  })
  expect([snapshot.at.getTime(), snapshot.seats.get([1]), snapshot.tags.has([2])]).toEqual([
    2,
    { n: 2 },
    true,
  ])
  expect(snapshot.rest).toBe(base.rest)
  expect(snapshot.list.sort()).toEqual([1, 2])
})

test('isDraft and original work on every kind of container, edited or not', () => {
  const base = freeze({ list: [1], map: new Map(), set: new Set(), stock: Stock.of(1), object: {} })
  produce(base, (draft) => {
    draft.list.push(2)
    draft.map.set(1, 1)
    for (const key of Object.keys(base)) {
      expect(isDraft(draft[key])).toBe(true)
      expect(original(draft[key])).toBe(base[key])
    }
  })
})

test('current shows a record that is invalid for the moment as its fields, and a valid one as a record', () => {
  const result = produce(Stock.of(1), (draft) => {
    draft.count = -1
    expect(current(draft)).toStrictEqual({ count: -1 })
    draft.count = 2
    expect(current(draft)).toStrictEqual(Stock.of(2))
  })
  expect(result).toStrictEqual(Stock.of(2))
})

test("the application's immer cannot make an invalid record while a recipe runs", () => {
  const spoil = (stock) => void (stock.count = -1)
  produce({ stock: Stock.of(1) }, (draft) => {
    expect(() => immerProduce(Stock.of(1), spoil)).toThrow(/immer/i)
    expect(() => immerProduce({ stock: Stock.of(1) }, (state) => spoil(state.stock))).toThrow(TypeError)
    expect(() => immerProduce(draft.stock, spoil)).toThrow(/immer/i)
  })
})

test("immer's produce on a draft makes a copy, and leaves the draft alone", () => {
  const result = produce({ a: { inner: { n: 1 } } }, (draft) => {
    draft.b = immerProduce(draft.a, (a) => void (a.inner.n = 2))
  })
  expect(result).toEqual({ a: { inner: { n: 1 } }, b: { inner: { n: 2 } } })
})

test("Redux Toolkit's entity adapter edits a draft", () => {
  const adapter = createEntityAdapter({ sortComparer: (a, b) => a.rank - b.rank })
  const base = freeze(
    adapter.addMany(adapter.getInitialState(), [
      { id: 'a', rank: 1 },
      { id: 'b', rank: 2 },
    ]),
  )
  const result = produce(base, (draft) => {
    adapter.updateOne(draft, { id: 'a', changes: { rank: 3 } })
    adapter.addOne(draft, { id: 'c', rank: 0 })
  })
  expect(result.ids).toEqual(['c', 'b', 'a'])
  expect(result.entities.b).toBe(base.entities.b)
})

test("returning immer's nothing gives undefined", () => {
  expect([produce({ a: 1 }, () => nothing), produce(1, () => nothing)]).toEqual([undefined, undefined])
})

test('an immerable instance is copied when it is edited, however deeply', () => {
  const cart = new Cart()
  const base = freeze({ cart })
  const result = produce(base, (draft) => {
    draft.cart.add('milk')
    draft.cart.note = draft.cart.owner.name
  })
  expect(result.cart).toBeInstanceOf(Cart)
  expect({ ...result.cart }).toEqual({ items: ['tea', 'milk'], owner: { name: 'Ann' }, note: 'Ann' })
  expect(result.cart.owner).toBe(cart.owner)
  expect(produce(base, (draft) => void (draft.cart.ownerName = 'Bo')).cart.owner).toEqual({ name: 'Bo' })
  expect([cart, Object.isFrozen(cart.items)]).toEqual([new Cart(), false])
  expect(produce(base, (draft) => void JSON.stringify(draft))).toBe(base)
})

test('an immerable instance that is moved, or wrapped in something frozen, is no draft afterwards', () => {
  const cart = new Cart()
  const result = produce({ cart }, (draft) => {
    draft.list = [draft.cart]
    draft.box = Object.freeze({ cart: draft.cart })
  })
  expect([result.list[0] === cart, result.box.cart === cart]).toEqual([true, true])
})

test('an immerable instance that the recipe builds from drafts holds their finished values', () => {
  const base = freeze({ items: ['jam'] })
  const result = produce(base, (draft) => {
    draft.cart = new Cart()
    draft.cart.items = draft.items
    draft.other = Object.assign(new Cart(), { items: draft.items })
  })
  expect([result.cart.items === base.items, result.other.items === base.items]).toEqual([true, true])
  expect(result.other).toBeInstanceOf(Cart)
})

test('a frozen copy of a draft, or a frozen list of drafts, gives the finished value', () => {
  const base = freeze({ rows: [{ n: 1 }, { n: 2 }], at: new Date(0) })
  const returned = produce(base, (draft) => Object.freeze({ ...draft, extra: 1 }))
  expect([returned.rows === base.rows, returned.at === base.at, isFrozen(returned)]).toEqual([
    true,
    true,
    true,
  ])
  const assigned = produce(base, (draft) => {
    draft.rows = Object.freeze(draft.rows.toReversed())
    draft.rows[0].n = 3
  })
  expect(assigned.rows).toEqual([{ n: 3 }, { n: 1 }])
  expect(assigned.rows[1]).toBe(base.rows[0])
})

test("a map's or set's draft cannot be read after its recipe", () => {
  let leaked
  produce({ map: new Map([[1, 1]]), set: new Set([1]) }, (draft) => void (leaked = { ...draft }))
  for (const collection of [leaked.map, leaked.set]) {
    const reads = [
      () => collection.size,
      () => collection.has(1),
      () => [...collection],
      () => collection.keys(),
      () => collection.forEach(() => {}),
      () => freeze(collection),
    ]
    for (const read of reads) expect(errorOf(read).code).toBe('read-only')
  }
  expect(errorOf(() => leaked.map.get(1)).code).toBe('read-only')
})

test("structuredClone refuses a map's draft, and takes its frozen value", () => {
  produce(new Map([[1, 2]]), (draft) => {
    expect(() => structuredClone(draft)).toThrow('freeze(draft)')
    expect(structuredClone(freeze(draft))).toEqual(new Map([[1, 2]]))
  })
})

test('freezing a draft keeps its unchanged parts, and the recipe can go on', () => {
  const base = freeze([{ n: 1 }, { n: 2 }])
  let middle
  const result = produce(base, (draft) => {
    draft[0].n = 3
    middle = freeze(draft)
    draft[0].n = 4
  })
  expect([middle[0], result[0], middle[1] === base[1]]).toEqual([{ n: 3 }, { n: 4 }, true])
})

test.each([3, 30])(
  '%i rows that are taken out and put back as fresh copies keep their references',
  (length) => {
    const fetchRows = () => Array.from({ length }, (_, id) => ({ id }))
    const base = freeze(fetchRows())
    const result = produce(base, (draft) => void draft.splice(0, length, { id: -1 }, ...fetchRows()))
    expect(base.every((row, position) => row === result[position + 1])).toBe(true)
  },
)

test('a recipe alone makes a function for setState, which passes further arguments on', () => {
  const add = produce((draft, amount) => void (draft.n += amount))
  const result = add({ n: 1 }, 2)
  expect([equals(result, { n: 3 }), isFrozen(result), add(result, 0) === result]).toEqual([true, true, true])
  expect(errorOf(() => produce({ n: 1 })).code).toBe('invalid-argument')
})

test("an array's named properties survive a draft, and can be edited", () => {
  const base = freeze(Object.assign([{ n: 1 }], { columns: ['n'], total: 1 }))
  const pushed = produce(base, (draft) => void draft.unshift({ n: 0 }))
  expect([pushed.length, pushed.columns === base.columns, pushed.total]).toEqual([2, true, 1])
  const edited = produce(base, (draft) => {
    draft.columns.push('m')
    delete draft.total
    expect(Object.keys(draft)).toEqual(['0', 'columns'])
  })
  expect([Object.assign({}, edited), isFrozen(edited.columns)]).toEqual([
    { 0: { n: 1 }, columns: ['n', 'm'] },
    true,
  ])
})

test('an untouched part inside something assigned is not copied to share with what stood there', () => {
  const base = freeze({ list: [[1], [2]], other: { list: [[1]] } })
  const result = produce(base, (draft) => void (draft.other = { list: draft.list }))
  expect(result.other.list).toBe(base.list)
})
