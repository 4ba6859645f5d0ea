import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { describe, expect, test, vi } from 'vitest'
import { attach, elsewhere, kindsOfStorage, memory, stateIn, textOf } from './support/storages.js'

const INITIAL = { token: null, notes: [] }
const SIGNED_IN = { token: 'secret', notes: ['private'] }
const stateUnder = (storage, key) => stateIn(memory({ k: storage.texts.get(key) }))

describe.each(kindsOfStorage)('with %s storage', (_, wrap) => {
  test("unload saves the first user's data, which the second neither sees, saves nor gets by undo", async () => {
    const [store, texts] = [createStore(INITIAL), memory()]
    const [storage, history] = [wrap(texts), createHistory(store)]
    const ann = attach(store, storage, { key: 'ann' })
    await ann.ready
    store.set(SIGNED_IN)
    const unloading = ann.unload()
    expect([store.get(), history.undo()]).toEqual([INITIAL, false])
    const bo = attach(store, storage, { key: 'bo' })
    store.at('token').set('other')
    // A second call must not touch what is now another user's.
    await Promise.all([unloading, ann.unload(), bo.unload()])
    expect([stateUnder(texts, 'ann'), stateUnder(texts, 'bo')]).toEqual([
      SIGNED_IN,
      { token: 'other', notes: [] },
    ])
    await attach(store, storage, { key: 'ann' }).ready
    expect(store.get()).toEqual(SIGNED_IN)
  })

  test('clear removes the key and its backups, and no pending save brings them back', async () => {
    const k = textOf(SIGNED_IN)
    const texts = memory({ k, 'k.backup': k, 'k.backup.3': k, 'k.replaced': k, other: 'kept' })
    const [storage, onClear] = [wrap(texts), vi.fn()]
    const stores = [1, 2, 3].map(() => createStore(INITIAL))
    const saved = [storage, storage, wrap(elsewhere(texts))].map((each, index) =>
      attach(stores[index], each, { onClear }),
    )
    await Promise.all(saved.map(({ ready }) => ready))
    const histories = stores.map((store) => createHistory(store))
    for (const store of stores) store.at('token').set('renewed')
    await saved[0].clear()
    await Promise.all(saved.map(({ flush }) => flush()))
    expect(stores.map((store) => store.get())).toEqual([INITIAL, INITIAL, INITIAL])
    expect([histories.some((history) => history.undo()), onClear.mock.calls.length]).toEqual([false, 2])
    for (const store of stores) store.at('token').set('late')
    await Promise.all(saved.map(({ flush }) => flush()))
    expect([...texts.texts.keys()]).toEqual(['other'])
  })

  test('persisting again straight after clear starts afresh, and saves', async () => {
    const [store, texts] = [createStore(INITIAL), memory({ k: textOf(SIGNED_IN) })]
    const storage = wrap(texts)
    void attach(store, storage).clear()
    const { flush } = attach(store, storage)
    store.at('token').set('next')
    await flush()
    expect([store.get(), stateIn(texts)]).toEqual([
      { token: 'next', notes: [] },
      { token: 'next', notes: [] },
    ])
  })

  test('a key that other code removes resets the state, drops the writes from before, and keeps those after', async () => {
    const [store, texts] = [createStore(INITIAL), memory({ k: textOf(SIGNED_IN) })]
    const storage = wrap(texts)
    const { ready, flush } = attach(store, storage)
    await ready
    store.at('token').set('renewed')
    await storage.removeItem('k')
    await flush()
    expect([store.get(), texts.texts.size]).toEqual([INITIAL, 0])

    store.set(SIGNED_IN)
    await flush()
    await storage.removeItem('k')
    store.at('token').set('next')
    await flush()
    expect(stateIn(texts)).toEqual({ token: 'next', notes: [] })
  })
})

test('a writer that slept through a sign-out gives the next user nothing', async () => {
  const [store, storage] = [createStore(INITIAL), memory({ k: textOf(SIGNED_IN) })]
  const { flush } = attach(store, elsewhere(storage))
  const history = createHistory(store)
  store.update((draft) => void draft.notes.push('saved'))
  await flush()
  store.update((draft) => void draft.notes.push('pending'))
  const next = { token: 'other', notes: [] }
  void attach(createStore(INITIAL), storage).clear()
  void attach(createStore(next), storage).flush()
  await flush()
  expect([store.get(), stateIn(storage), history.undo()]).toEqual([INITIAL, next, false])
})

test('a source that was stopped during a sign-out is reset when it is persisted again', async () => {
  const [store, storage] = [createStore(INITIAL), memory({ k: textOf(SIGNED_IN) })]
  attach(store, storage).stop()
  await attach(createStore(INITIAL), storage).clear()
  const { flush } = attach(store, storage)
  store.at('token').set('next')
  await flush()
  expect(stateIn(storage)).toEqual({ token: 'next', notes: [] })
})

test("going back to a key after another was loaded does not save the other's data there", async () => {
  const [store, storage] = [
    createStore(INITIAL),
    memory({ ann: textOf(SIGNED_IN), bo: textOf({ token: 'bo', notes: ['his'] }) }),
  ]
  for (const key of ['ann', 'bo']) attach(store, storage, { key }).stop()
  await attach(store, storage, { key: 'ann' }).flush()
  expect([store.get(), storage.saves]).toEqual([SIGNED_IN, []])
})

test('an unload whose save fails rejects, resets all the same, and is saved by a later flush', async () => {
  const [rows, storage] = [new Registry({ key: (row) => row.id }), memory()]
  vi.spyOn(storage, 'setItem').mockRejectedValueOnce(new RangeError('full'))
  const { unload, flush } = attach(rows, storage)
  rows.add({ id: 1 })
  await expect(unload()).rejects.toThrow('full')
  await flush()
  expect([rows.size, stateIn(storage)]).toEqual([0, [{ id: 1 }]])
})

test('unload resets the keys that are left out too, but not those that another call has yet to save', async () => {
  const [store, storage] = [createStore({ a: 0, b: 0, c: 0 }), memory()]
  const saved = ['a', 'b'].map((key) => attach(store, storage, { key, pick: [key] }))
  store.set({ a: 1, b: 2, c: 3 })
  await Promise.all(saved.map(({ unload }) => unload()))
  expect([store.get(), stateUnder(storage, 'a'), stateUnder(storage, 'b')]).toEqual([
    { a: 0, b: 0, c: 0 },
    { a: 1 },
    { b: 2 },
  ])
})
