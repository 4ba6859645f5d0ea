import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { attach, elsewhere, kindsOfStorage, memory, stateIn, textOf } from './support/storages.js'

const registry = () => new Registry({ key: (row) => row.code })

describe.each(kindsOfStorage)('with %s storage', (_, wrap) => {
  test('two windows that edit different keys keep both edits', async () => {
    const storage = memory({ k: textOf({ a: 0, b: 0 }) })
    const stores = [createStore({}), createStore({})]
    const saved = stores.map((store) => attach(store, wrap(elsewhere(storage))))
    await Promise.all(saved.map(({ ready }) => ready))
    stores[0].at('a').set(1)
    stores[1].at('b').set(2)
    await Promise.all(saved.map(({ flush }) => flush()))
    expect(stateIn(storage)).toEqual({ a: 1, b: 2 })
  })

  test('two registries on one key in one page keep, and show, the edits of both', async () => {
    const storage = memory({ k: textOf([{ code: 'x', a: 0, b: 0 }, { code: 'y' }]) })
    const [shared, left, right] = [wrap(storage), registry(), registry()]
    const saved = [attach(left, shared), attach(right, shared)]
    await Promise.all(saved.map(({ ready }) => ready))
    left.update('x', (row) => void (row.a = 1))
    left.add({ code: 'z' })
    right.update('x', (row) => void (row.b = 2))
    right.delete('y')
    await Promise.all(saved.map(({ flush }) => flush()))
    const both = [{ code: 'x', a: 1, b: 2 }, { code: 'z' }]
    await vi.waitFor(() => expect([[...left], [...right], stateIn(storage)]).toEqual([both, both, both]))
    expect(storage.saves).toEqual(['k', 'k'])
  })

  test('onConflict hears of a place that both changed, where the later save wins', async () => {
    const [storage, onConflict] = [wrap(memory({ k: textOf({ a: 0 }) })), vi.fn()]
    const [left, right] = [createStore({}), createStore({})]
    const saved = [attach(left, storage), attach(right, storage, { onConflict })]
    await saved[1].ready
    left.at('a').set(1)
    right.at('a').set(2)
    await Promise.all(saved.map(({ flush }) => flush()))
    await vi.waitFor(() => expect([left.get(), right.get()]).toEqual([{ a: 2 }, { a: 2 }]))
    expect(onConflict.mock.calls).toEqual([[{ path: ['a'], base: 0, mine: 2, theirs: 1 }]])
  })

  test('a newer version that another window stored since the last read is not written over', async () => {
    const [store, storage] = [createStore(0), memory()]
    const { ready, flush } = attach(store, wrap(storage))
    await ready
    storage.texts.set('k', textOf(1, { version: 2 }))
    store.set(5)
    await expect(flush()).rejects.toMatchObject({ code: 'newer-format' })
    expect(storage.saves).toEqual([])
  })

  test('persisting again after stop keeps the write made between, and what others saved meanwhile', async () => {
    const [store, texts] = [createStore({ a: 0, b: 0, c: 0 }), memory()]
    const storage = wrap(texts)
    const history = createHistory(store)
    const first = attach(store, storage)
    store.at('a').set(1)
    first.stop()
    await first.flush()
    store.at('b').set(2)
    const other = createStore({})
    const { stop } = attach(other, elsewhere(texts))
    other.at('c').set(3)
    stop()
    await attach(store, storage).flush()
    expect([store.get(), stateIn(texts)]).toEqual([
      { a: 1, b: 2, c: 3 },
      { a: 1, b: 2, c: 3 },
    ])
    expect([history.undo(), store.get()]).toEqual([true, { a: 1, b: 0, c: 3 }])
  })

  test('persisting again at once, as StrictMode does, keeps every write', async () => {
    const [store, texts] = [createStore({ list: [] }), memory({ k: textOf(['stored']) })]
    const storage = wrap(texts)
    const push = (item) => store.update((draft) => void draft.list.push(item))
    const first = attach(store.at('list'), storage)
    push('a')
    first.stop()
    push('b')
    await attach(store.at('list'), storage).flush()
    expect([store.get().list, stateIn(texts)]).toEqual([
      ['stored', 'a', 'b'],
      ['stored', 'a', 'b'],
    ])
  })
})

test('calls that are never stopped make one saver, which an earlier stop leaves running', async () => {
  const [store, storage, stringify] = [createStore([]), memory(), vi.fn(JSON.stringify)]
  const codec = { stringify, parse: JSON.parse }
  const calls = [1, 2, 3].map(() => attach(store, { ...storage }, { codec }))
  calls[0].stop()
  store.set(['once'])
  await vi.waitFor(() => expect(storage.saves).toEqual(['k']))
  await Promise.all(calls.map(({ flush }) => flush()))
  expect([stringify.mock.calls.length, stateIn(storage, { codec })]).toEqual([1, ['once']])
})

test('an older call in the same page hears of a newer text only when it has something to save', async () => {
  const [older, storage] = [createStore(0), memory()]
  const { flush, errors } = attach(older, storage)
  await attach(createStore(1), storage, { version: 1 }).flush()
  expect(errors).toEqual([])
  older.set(2)
  await expect(flush()).rejects.toMatchObject({ code: 'newer-format' })
})

test('one source is saved in two storages under one key', async () => {
  const [store, storages] = [createStore(0), [memory(), memory()]]
  const saved = storages.map((storage) => attach(store, storage))
  store.set(1)
  await Promise.all(saved.map(({ flush }) => flush()))
  expect(storages.map((storage) => stateIn(storage))).toEqual([1, 1])
})

test("another writer's edit is no step, so undo takes back this one's own", async () => {
  const [storage, left, right] = [memory(), createStore({ a: 0, b: 0 }), createStore({ a: 0, b: 0 })]
  const saved = [attach(left, storage), attach(right, storage)]
  const history = createHistory(left)
  left.at('a').set(1)
  right.at('b').set(2)
  await saved[1].flush()
  expect([history.undo(), left.get(), history.undo()]).toEqual([true, { a: 0, b: 2 }, false])
})

test.each([
  ['keeps nothing, as on a server,', null],
  [
    'has yet to write what it was given',
    'selfsame-state 1 version 0\n{"selfsame":1,"value":[{"a":1,"b":1},0]}\nend',
  ],
])('a storage that %s leaves the state alone', async (_, text) => {
  const store = createStore({ a: 0, b: 0 })
  const { flush } = attach(store, { getItem: () => text, setItem() {}, removeItem() {} })
  for (const key of ['a', 'b']) {
    store.at(key).set(1)
    await flush()
  }
  expect(store.get()).toEqual({ a: 1, b: 1 })
})

test('after any writes, what is saved is the registry in its order', () => {
  const code = fc.nat(6)
  const write = fc.oneof(
    fc.tuple(code, fc.nat(2)).map(
      ([key, n]) =>
        (rows) =>
          rows.set({ code: key, n }),
    ),
    code.map((key) => (rows) => rows.delete(key)),
    fc.constant((rows) => rows.replaceAll([...rows].reverse())),
    fc.constant((_rows, history) => history.undo()),
    code.map((key) => (rows) => errorOf(() => rows.transaction(() => [rows.delete(key), JSON.parse('{')]))),
  )
  checkProperty(
    fc.property(fc.array(fc.array(write)), (bursts) => {
      const [rows, storage] = [registry(), memory()]
      const history = createHistory(rows)
      const { flush, stop } = attach(rows, storage)
      for (const burst of bursts) {
        for (const each of burst) each(rows, history)
        void flush()
        expect(stateIn(storage)).toEqual([...rows])
      }
      stop()
    }),
    50,
  )
})
