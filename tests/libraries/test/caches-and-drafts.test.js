import { configureStore, createSlice } from '@reduxjs/toolkit'
import { memoize } from '@selfsame/memo'
import { field, freeze, produce, record } from '@selfsame/records'
import { family } from '@selfsame/registry'
import { createSelector, stable } from '@selfsame/selectors'
import { enableMapSet, immerable, produce as immerProduce } from 'immer'
import { describe, expect, test } from 'vitest'

enableMapSet()

const todosOf = (count) => Array.from({ length: count }, (_, id) => ({ id, done: false }))
const open = (todos) => todos.filter((todo) => !todo.done)

function reduce(initialState, recipe) {
  const slice = createSlice({ name: 'test', initialState, reducers: { run: (draft) => void recipe(draft) } })
  const store = configureStore({ reducer: slice.reducer, middleware: () => [] })
  store.dispatch(slice.actions.run())
  return store.getState()
}

const viaSelector = (fn) => createSelector([(state) => state], fn)
const viaArgument = (create) => (fn) => {
  const select = create(fn)
  const state = {}
  return (value) => select(state, value)
}

/** Each way to cache a function of one value. */
const caches = [
  ['memoize', memoize],
  ['memoize with a key', (fn) => memoize(fn, { key: (value) => [value] })],
  ['memoize with onMiss', (fn) => memoize(fn, { key: (value) => value, onMiss() {} })],
  ['createSelector', viaSelector],
  ['two createSelectors', (fn) => createSelector([viaSelector((state) => state)], viaSelector(fn))],
  ["createSelector's extra argument", viaArgument((fn) => createSelector([(_, value) => value], fn))],
  ['stable', stable],
  ["stable's extra argument", viaArgument((fn) => stable((_, value) => fn(value)))],
]

describe.each([
  ['a Redux Toolkit reducer', reduce],
  ["immer's recipe", (base, recipe) => immerProduce(base, (draft) => void recipe(draft))],
  ['our recipe', (base, recipe) => produce(base, (draft) => void recipe(draft))],
])('in %s', (_, edit) => {
  describe.each(caches)('%s', (_name, cache) => {
    test.each([
      ['a draft', (todos) => todos, (given) => given],
      ['a wrapped draft', (todos) => ({ slice: { todos } }), (given) => given.slice.todos],
      ['a list of drafts', (todos) => [...todos], (given) => given],
      ['a frozen list of drafts', (todos) => Object.freeze([...todos]), (given) => given],
    ])('follows %s, and keeps nothing of it', (_shape, wrap, unwrap) => {
      const select = cache((given) => open(unwrap(given)))
      const before = select(wrap(todosOf(2)))
      const next = edit({ todos: todosOf(2) }, (draft) => {
        select(wrap(draft.todos))[0].done = true
        expect(select(wrap(draft.todos))).toHaveLength(1)
        draft.todos.push({ id: 2, done: false })
        expect(select(wrap(draft.todos))).toHaveLength(2)
      })
      expect([before, next.todos[0].done]).toEqual([todosOf(2), true])
      expect(select(wrap(next.todos)).map(({ id }) => id)).toEqual([1, 2])
    })

    test('counts again when a draft is edited inside the same wrapper', () => {
      const count = cache(({ slice }) => slice.todos.length)
      const counts = []
      edit({ todos: [] }, (draft) => {
        const root = { slice: draft }
        counts.push(count(root))
        draft.todos.push(1)
        counts.push(count(root))
      })
      expect(counts).toEqual([0, 1])
    })

    test('gives live data after a draft that lay deep in a long list', () => {
      const select = cache(open)
      edit({ todos: todosOf(200) }, (draft) => select([...todosOf(199), draft.todos[199]]))
      expect(select(todosOf(200))).toEqual(todosOf(200))
    })

    test("follows a map's and a set's draft", () => {
      const values = cache((collection) => [...collection.values()])
      const create = () => ({ map: new Map([[1, { n: 1 }]]), set: new Set([{ n: 2 }]) })
      const before = [values(create().map), values(create().set)]
      const next = edit(create(), (draft) => {
        values(draft.map)[0].n = 10
        values(draft.set)[0].n = 20
      })
      expect([...before, values(next.map), values(next.set)].map(([{ n }]) => n)).toEqual([1, 2, 10, 20])
    })
  })

  test('a memoised find gives the draft to edit, however deep in its argument', () => {
    const last = memoize((todos) => todos.at(-1))
    last(todosOf(200))
    const next = edit({ todos: todosOf(200) }, (draft) => {
      last([...todosOf(199), draft.todos[199]]).done = true
    })
    expect(next.todos[199].done).toBe(true)
  })

  test('a memoised method is not cached for a `this` that is or holds a draft', () => {
    const count = memoize(function () {
      return this.todos.length
    })
    const counts = []
    edit({ todos: [] }, (draft) => {
      const holder = { todos: draft.todos }
      counts.push(count.call(draft), count.call(holder))
      draft.todos.push(1)
      counts.push(count.call(draft), count.call(holder))
    })
    expect([counts, count.stats().size]).toEqual([[0, 0, 1, 1], 0])
  })

  test.each(caches)('%s does not keep drafts that came from elsewhere', (_name, cache) => {
    let source
    const select = cache(() => open(source))
    const state = { id: 1 }
    edit({ todos: todosOf(1) }, (draft) => {
      source = draft.todos
      select(state)
    })
    source = todosOf(1)
    expect(select(state)).toEqual(todosOf(1))
  })

  test('has is false for a draft, and delete goes by its value', () => {
    const select = memoize(open)
    select(todosOf(1))
    edit({ todos: todosOf(1) }, ({ todos }) => {
      expect([select.has(todos), select.delete(todos)]).toEqual([false, true])
    })
    expect(select.stats().size).toBe(0)
  })

  test.each([[undefined], [{ key: (todo) => todo.id }]])(
    "a family's member outlives a draft (%#)",
    (options) => {
      const memberOf = family((todo) => ({ todo }), options)
      let member
      edit({ todos: todosOf(1) }, (draft) => {
        member = memberOf(draft.todos[0])
        draft.todos[0].done = true
      })
      expect(memberOf(todosOf(1)[0])).toBe(member)
      expect(member.todo).toEqual({ id: 0, done: false })
    },
  )
})

test('an instance that immer drafts is not taken for one that cannot change', () => {
  class Counter {
    [immerable] = true
    count = 0
  }
  const read = memoize(({ counter }) => counter.count)
  const counts = []
  immerProduce({ counter: new Counter() }, ({ counter }) => {
    counts.push(read({ counter }))
    counter.count++
    counts.push(read({ counter }))
  })
  expect(counts).toEqual([0, 1])
})

test("a record's memoised method follows its draft", () => {
  class Cart extends record('Cart', { prices: field() }) {}
  Cart.prototype.total = memoize(function () {
    return this.prices.reduce((sum, price) => sum + price, 0)
  })
  const totals = []
  produce(freeze([Cart.of([1])]), ([cart]) => {
    totals.push(cart.total())
    cart.prices.push(2)
    totals.push(cart.total())
  })
  expect(totals).toEqual([1, 3])
})

test('a selector inside another follows what the reducer has just assigned', () => {
  const selectCount = createSelector([(todos) => todos.length], (length) => ({ length }))
  const select = createSelector([(state) => state.todos], selectCount)
  const lengths = []
  reduce({ todos: [] }, (draft) => {
    draft.todos = [1]
    lengths.push(select(draft).length)
    draft.todos.push(2)
    lengths.push(select(draft).length)
  })
  expect(lengths).toEqual([1, 2])
})
