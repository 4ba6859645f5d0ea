import { equals } from '@selfsame/equality'
import { field, freeze, produce, readonlyView, record } from '@selfsame/records'
import { createHistory, createStore } from '@selfsame/selectors'
import { current, produce as immerProduce, immerable, isDraft } from 'immer'
import { expect, test } from 'vitest'

class Named extends Map {
  name = 'seats'
}

test('a map with a property of its own is frozen, found by value and edited like any other', () => {
  const store = createStore({
    map: new Named([
      [[1], { n: 1 }],
      [2, { n: 2 }],
    ]),
  })
  const before = store.get().map
  const history = createHistory([store.at('map', [1])])
  expect([before.get([1]), before.has([9]), Object.isFrozen(before.get(2))]).toEqual([{ n: 1 }, false, true])

  store.at('map', [1]).update((draft) => void draft.n++)
  const after = store.get().map
  expect([after.name, after.size, after.get([1]), before.get([1])]).toEqual(['seats', 2, { n: 2 }, { n: 1 }])
  expect(after.get(2)).toBe(before.get(2))

  history.undo()
  expect(store.get().map.get([1])).toEqual({ n: 1 })
  history.stop()
})

test('a private method, or a private static field, is no state of an instance', () => {
  class Rows extends Map {
    static #made = 0
    #check() {
      return Rows.#made
    }
    check() {
      return this.#check()
    }
  }
  const store = createStore({ rows: new Rows([[1, { n: 1 }]]) })
  const before = store.get()
  store.update((draft) => void draft.rows.get(1).n++)
  expect([before.rows.get(1), store.get().rows.get(1)]).toEqual([{ n: 1 }, { n: 2 }])
  expect(equals(new Rows(), new Map())).toBe(true)
})

test("a list's methods work on a draft behind another proxy", () => {
  const result = produce({ list: [{ n: 1 }] }, (draft) => {
    draft.numbers = readonlyView(draft).list.map((item) => item.n)
    new Proxy(draft.list, {}).push({ n: 2 })
  })
  expect(result).toEqual({ list: [{ n: 1 }, { n: 2 }], numbers: [1] })
})

test('the draft of an immerable instance finds that instance in a map or set', () => {
  class Item {
    static [immerable] = true
    n = 0
  }
  const item = new Item()
  produce({ item, chosen: new Set([item]), counts: new Map([[item, 1]]) }, (draft) => {
    expect([draft.chosen.has(draft.item), draft.counts.get(draft.item)]).toEqual([true, 1])
    expect([draft.chosen.delete(draft.item), draft.counts.delete(draft.item)]).toEqual([true, true])
  })
})

test("immer cannot copy a record's draft, even just after isDraft", () => {
  const Stock = record('Stock', { count: field() })
  produce({ stock: Stock.of(1) }, ({ stock }) => {
    expect(isDraft(stock)).toBe(true)
    expect(() => immerProduce(stock, (copy) => void (copy.count = -1))).toThrow('would not validate it')
    expect([current(stock).count, Object.keys(stock)]).toEqual([1, ['count']])
  })
})

test('in current, what the recipe assigned is a writable copy', () => {
  produce({ list: [] }, (draft) => {
    draft.list = [{ ids: [3, 1] }]
    expect(current(draft).list[0].ids.sort()).toEqual([1, 3])
    expect(draft.list[0].ids).toEqual([3, 1])
  })
})

test('an equal draft from elsewhere, or an unchanged spread of one, keeps the old reference', () => {
  const base = freeze({ a: [1], b: [1], todo: [{ id: 1 }], done: [] })
  const result = produce(base, (draft) => {
    draft.done.push({ ...draft.todo[0] })
    draft.todo = []
    draft.a = draft.b
  })
  expect([result.a === base.a, result.done[0] === base.todo[0]]).toEqual([true, true])
})

test('push takes a long list of arguments, in order', () => {
  const numbers = Array.from({ length: 80_000 }, (_, n) => n)
  expect(
    equals(
      produce([], (draft) => void draft.push(...numbers)),
      numbers,
    ),
  ).toBe(true)
})
