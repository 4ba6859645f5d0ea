import { field, freeze, record } from '@selfsame/records'
import { batch, createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { immerable, nothing } from 'immer'
import { expect, test, vi } from 'vitest'

function listen(readable) {
  const listener = vi.fn()
  readable.subscribe(listener)
  listener.mockClear()
  return listener
}

test("a path's delete removes a key, an entry or an item, and a missing one is no change", () => {
  const store = createStore({ byId: { a: 1, b: 2 }, seats: new Map([[[1, 'A'], 1]]), rows: [[1], [2], [3]] })
  const { rows } = store.get()
  store.at('byId', 'a').delete()
  store.at('seats', [1, 'A']).delete()
  store.at('rows', 1).delete()
  expect(store.get()).toEqual({ byId: { b: 2 }, seats: new Map(), rows: [[1], [3]] })
  expect(store.get().rows[1]).toBe(rows[2])

  const listener = listen(store)
  for (const path of [
    ['byId', 'a'],
    ['seats', [9]],
    ['rows', 2],
    ['rows', -1],
    ['none', 'below'],
  ])
    store.at(...path).delete()
  expect(listener).not.toHaveBeenCalled()
})

test("deleting a record's field gives its default or an error, and a whole store cannot be deleted", () => {
  const Seat = record('Seat', { row: field(), free: field({ default: true }) })
  const store = createStore({ seat: Seat.of(1, false) })
  store.at('seat', 'free').delete()
  expect(errorOf(() => store.at('seat', 'row').delete())).toMatchObject({
    code: 'missing-field',
    path: ['seat', 'row'],
  })
  expect(errorOf(() => store.delete()).code).toBe('invalid-argument')
  expect(store.get().seat).toStrictEqual(Seat.of(1, true))
})

test('a state that was saved comes back as the same reference, whole or at a path', () => {
  const store = createStore({ a: [], b: [] })
  const saved = store.get()
  store.update((draft) => void draft.a.push(1))
  store.set(saved)
  expect(store.get()).toBe(saved)

  const nested = createStore({ page: { a: [], b: [] } })
  const page = nested.at('page').get()
  nested.at('page', 'a').set([1])
  nested.at('page').set(page)
  expect(nested.get().page).toBe(page)
})

test('editing an immerable instance notifies, and leaves the old state alone', () => {
  class Counter {
    [immerable] = true
    n = 0
  }
  const store = createStore({ counter: new Counter() })
  const before = store.get()
  const listener = listen(store)
  store.update((draft) => void draft.counter.n++)
  expect([before.counter.n, store.get().counter.n, listener.mock.calls.length]).toEqual([0, 1, 1])
})

test("a recipe that returns immer's nothing leaves undefined", () => {
  const store = createStore({ user: { name: 'Ann' } })
  store.at('user').update(() => nothing)
  expect(store.get()).toStrictEqual({ user: undefined })
})

test('a path does not notify when an equal row moves into its place, or when edits cancel out', () => {
  const store = createStore({ rows: [{ n: 1 }, { n: 1 }], count: 0 })
  const [first, rows] = [store.at('rows', 0), store.at('rows')].map(listen)
  batch(() => {
    store.at('rows').update((draft) => void draft[0].n++)
    store.at('count').set(1)
    store.at('rows').update((draft) => void draft[0].n--)
  })
  expect([first.mock.calls.length, rows.mock.calls.length]).toEqual([0, 0])
  store.at('rows', 0).delete()
  expect([first.mock.calls.length, rows.mock.calls.length]).toEqual([0, 1])
})

test('a selector gives the very rows that a recipe put into the state', () => {
  const store = createStore({ rows: [{ id: 1, tags: ['a'] }], byId: new Map(), picked: 0 })
  const picked = store.select(({ rows, byId, picked: at }) => ({ row: rows[at], entry: byId.get(at) }))
  listen(picked)
  for (const id of [1, 2]) {
    store.update((draft) => {
      draft.picked = draft.rows.push({ id, tags: ['a'], more: true }) - 1
      draft.byId.set(id, { id, tags: ['b'] })
    })
    expect(picked.get().row).toBe(store.get().rows[id])
    expect(picked.get().entry).toBe(store.get().byId.get(id))
  }
})

test('an added message is rolled back by its id, and by reference only if it was frozen first', () => {
  const leftAfter = (message, keeps) => {
    const chat = createStore([{ id: 0 }])
    chat.update((draft) => void draft.push(message))
    chat.set(chat.get().filter((each) => keeps(each, message)))
    return chat.get().length
  }
  const [byReference, byId] = [(a, b) => a !== b, (a, b) => a.id !== b.id]
  expect([
    leftAfter({ id: 1 }, byReference),
    leftAfter({ id: 1 }, byId),
    leftAfter(freeze({ id: 1 }), byReference),
  ]).toEqual([2, 1, 1])
})

test('a path edits the row that stands there, after an equal one has taken that place unannounced', () => {
  const store = createStore([{ name: '' }])
  const first = store.at(0)
  const heard = []
  first.subscribe(({ name }) => heard.push(name))
  store.set([{ name: '' }, ...store.get()])
  first.at('name').set('Bo')
  expect([store.get(), heard]).toEqual([
    [{ name: 'Bo' }, { name: '' }],
    ['', 'Bo'],
  ])
})
