import { createCodec } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { persist } from '@selfsame/persist'
import { field, record } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { computed, createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test, vi } from 'vitest'
import { attach, memory, sleep, slow, stateIn, textOf } from './support/storages.js'

const registry = () =>
  new Registry({ key: (item) => item.id, indexes: { code: { by: (item) => item.code, unique: true } } })

describe('loading', () => {
  test('maps, sets, dates and records survive, and are there when persist returns', () => {
    class Point extends record('Point', { x: field(), y: field() }) {}
    const codec = createCodec({ types: [Point] })
    const state = { seats: new Map([[[1, 'A'], new Set([new Date(5)])]]), at: Point.of(1, -0), big: 1n }
    expect(equals(stateIn(memory({ k: textOf(state, { codec }) }), { codec }), state)).toBe(true)
  })

  test('unchanged parts keep their references, and a load is not saved again', async () => {
    const store = createStore({ same: [{ a: 1 }], other: 1 })
    const { same } = store.get()
    const storage = memory({ k: textOf({ same: [{ a: 1 }], other: 2 }) })
    await attach(store, storage).flush()
    expect([store.get().same === same, store.get().other, storage.saves]).toEqual([true, 2, []])
  })

  test('a path is saved and loaded alone', async () => {
    const store = createStore({ kept: 1, other: 1 })
    const storage = memory({ k: textOf(2) })
    const { flush } = attach(store.at('kept'), storage)
    store.at('other').set(5)
    await flush()
    expect([store.get(), storage.saves]).toEqual([{ kept: 2, other: 5 }, []])
    store.at('kept').set(3)
    await flush()
    expect(stateIn(storage)).toBe(3)
  })

  test('a registry comes back in its order, with its indexes and its unchanged entities', async () => {
    const [first, second, storage] = [registry(), registry(), memory()]
    first.replaceAll([{ id: 1, code: 'a' }, { id: 2 }])
    const { flush } = attach(first, storage)
    await flush()
    first.replaceAll([...first].reverse())
    await flush()
    const held = second.add({ id: 1, code: 'a' })
    await attach(second, storage).flush()
    expect([[...second.keys()], second.where('code', 'a')[0] === held, storage.saves.length]).toEqual([
      [2, 1],
      true,
      2,
    ])
  })

  test('an older version is migrated, then parsed, then stored so that it is migrated once', async () => {
    const storage = memory({ k: textOf({ name: 'Ann' }, { version: 1 }) })
    const migrate = vi.fn((state, from) => ({ names: [state.name], from }))
    const options = { version: 3, migrate, parse: (state) => ({ ...state, count: state.names.length }) }
    await attach(createStore({}), storage, options).flush()
    expect([stateIn(storage, options), migrate.mock.calls.length]).toEqual([
      { names: ['Ann'], from: 1, count: 1 },
      1,
    ])
  })

  test("a record class that gained a field gives it the field's default", () => {
    const Old = record('Card', { title: field() })
    const New = record('Card', { title: field(), votes: field({ default: 0 }) })
    const k = textOf([Old.of('a')], { codec: createCodec({ types: [Old] }) })
    expect(equals(stateIn(memory({ k }), { codec: createCodec({ types: [New] }) }), [New.of('a', 0)])).toBe(
      true,
    )
  })

  test("a listener's answer to the load is saved, and its error does not condemn the text", async () => {
    const [items, storage] = [registry(), memory({ k: textOf([{ id: 1 }]) })]
    items.subscribe(() => items.set({ id: 2 }))
    const stop = items.subscribe(() => [stop(), JSON.parse('{')])
    const { flush, errors } = attach(items, storage)
    await flush()
    expect([stateIn(storage), storage.saves, errors]).toEqual([
      [{ id: 1 }, { id: 2 }],
      ['k'],
      [expect.any(SyntaxError)],
    ])
  })
})

describe('a write made while loading', () => {
  test('is kept on top, key by key, and nothing is saved before', async () => {
    const stateOf = (n, gone, key) => ({
      n,
      view: { zoom: n, pan: n },
      gone,
      seen: new Set([key]),
      byKey: new Map([[[key], n]]),
    })
    const storage = memory({ k: textOf(stateOf(5, 'stored', 'stored')) })
    const store = createStore(stateOf(0, 'initial', 'initial'))
    const halfway = sleep(30)
    const { ready, flush, errors } = attach(store, slow(storage, [60]))
    store.update((draft) => {
      draft.view.zoom = 2
      draft.seen.add('new')
      draft.byKey.set(['new'], 1)
      delete draft.gone
    })
    const flushed = flush()
    await halfway
    expect(storage.saves).toEqual([])
    await Promise.all([ready, flushed])
    const byKey = new Map([
      [['stored'], 5],
      [['new'], 1],
    ])
    const merged = { n: 5, view: { zoom: 2, pan: 5 }, seen: new Set(['stored', 'new']), byKey }
    expect([equals(store.get(), merged), equals(stateIn(storage), merged), errors, storage.saves]).toEqual([
      true,
      true,
      [],
      ['k'],
    ])
  })

  test('counts even if a later one put the initial value back', async () => {
    const store = createStore({ a: 0, b: 0 })
    const { ready } = attach(store, slow(memory({ k: textOf({ a: 5, b: 5 }) })))
    for (const a of [1, 0]) store.at('a').set(a)
    await ready
    expect(store.get()).toEqual({ a: 0, b: 5 })
  })

  test('that pushes to a list keeps the stored items, each time', async () => {
    const storage = memory({ k: textOf({ todos: ['stored'] }) })
    for (const todo of ['first', 'second']) {
      const store = createStore({ todos: [] })
      const { flush, stop } = attach(store, slow(storage))
      store.update((draft) => void draft.todos.push(todo))
      await flush()
      stop()
    }
    expect([stateIn(storage), storage.saves]).toEqual([{ todos: ['stored', 'first', 'second'] }, ['k', 'k']])
  })

  test('that replaces a stored list it never saw leaves a copy of the stored text', async () => {
    const k = textOf({ todos: ['stored'] })
    const [store, storage] = [createStore({ todos: null }), memory({ k })]
    const { flush } = attach(store, slow(storage))
    store.at('todos').set(['new'])
    await flush()
    expect([stateIn(storage), storage.texts.get('k.replaced')]).toEqual([{ todos: ['new'] }, k])
  })

  test('to a registry is kept entity by entity, in the stored order', async () => {
    const storage = memory({ k: textOf([{ id: 3 }, { id: 2 }, { id: 1, a: 5, b: 5 }]) })
    const items = registry()
    items.replaceAll([{ id: 1, a: 0, b: 0 }, { id: 2 }, { id: 'seed' }])
    const { flush } = attach(items, slow(storage))
    items.add({ id: 4 })
    items.update(1, (draft) => void (draft.a = 1))
    items.delete(2)
    await flush()
    const merged = [{ id: 3 }, { id: 1, a: 1, b: 5 }, { id: 4 }]
    expect([[...items], stateIn(storage)]).toEqual([merged, merged])
  })

  test('is saved on top even after stop, which leaves the store alone', async () => {
    const [store, storage] = [createStore({ a: 0, b: 0 }), memory({ k: textOf({ a: 5, b: 5 }) })]
    const { stop, flush } = attach(store, slow(storage))
    store.at('a').set(1)
    stop()
    await flush()
    expect([store.get(), stateIn(storage)]).toEqual([
      { a: 1, b: 0 },
      { a: 1, b: 5 },
    ])
  })
})

describe('saving', () => {
  test('1,000 writes in a burst make one save, with no flush', async () => {
    const [store, storage] = [createStore(0), memory()]
    attach(store, storage)
    for (let count = 1; count <= 1000; count++) {
      store.set(count)
      await Promise.resolve()
    }
    await vi.waitFor(() => expect(stateIn(storage)).toBe(1000))
    await sleep(50)
    expect(storage.saves).toEqual(['k'])
  })

  test('a slow save cannot finish after a later one', async () => {
    const [store, storage] = [createStore(0), memory()]
    const { ready, flush } = attach(store, slow(storage, [0, 40, 0]))
    await ready
    store.set(1)
    const first = flush()
    store.set(2)
    await flush()
    expect(stateIn(storage)).toBe(2)
    await first
    expect([stateIn(storage), storage.saves.length]).toEqual([2, 2])
  })

  test('stop saves what is pending, and nothing later', async () => {
    const [store, storage] = [createStore(0), memory()]
    const { stop, flush } = attach(store, storage)
    store.set(1)
    stop()
    store.set(2)
    await flush()
    expect([stateIn(storage), storage.saves]).toEqual([1, ['k']])
  })

  test('a transaction that fails is not saved, even by a flush inside it', async () => {
    const [items, storage] = [registry(), memory({ k: textOf([{ id: 1 }]) })]
    const { flush } = attach(items, storage)
    expect(() => items.transaction(() => [items.clear(), flush(), JSON.parse('{')])).toThrow(SyntaxError)
    await flush()
    expect([stateIn(storage), storage.saves]).toEqual([[{ id: 1 }], []])
  })

  test('an instance that is edited in place and reindexed is saved', async () => {
    class Item {
      id = 1
      code = 'a'
    }
    const [items, storage] = [registry(), memory()]
    const item = items.add(new Item())
    const { flush } = attach(items, storage, { codec: JSON })
    await flush()
    item.code = 'b'
    items.reindex(item)
    await flush()
    expect(stateIn(storage, { codec: JSON })).toEqual([{ id: 1, code: 'b' }])
  })
})

test.each([
  [computed(() => 1), {}, /source must be a store/],
  [new Registry(), {}, /no key/],
  [createStore(0), { key: '' }, /key/],
  [createStore(0), { storage: undefined }, /storage.*getItem/],
  [createStore(0), { codec: {} }, /codec.*stringify/],
  [createStore(0), { version: '2' }, /version/],
  [createStore(0), { migrate: {} }, /migrate/],
  [createStore(0), { parse: {} }, /Standard Schema/],
  [createStore(0), { onError: true }, /onError/],
  [createStore(0), { name: 'k' }, /no option "name"/],
])('a mistaken argument is refused (%#)', (source, options, message) => {
  expect(errorOf(() => persist(source, { key: 'k', storage: memory(), ...options }))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message),
  })
})
