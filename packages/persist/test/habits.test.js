import { Registry } from '@selfsame/registry'
import { createStore } from '@selfsame/selectors'
import { describe, expect, test } from 'vitest'
import { attach, elsewhere, kindsOfStorage, memory, stateIn, textOf } from './support/storages.js'

const push = (store, item) => store.update((draft) => void draft.push(item))

describe.each(kindsOfStorage)('with %s storage', (_, wrap) => {
  describe('that is made anew for each call', () => {
    const inline = (texts) => () => wrap(elsewhere(texts))

    test('persisting again, as StrictMode does, keeps every write', async () => {
      const [store, texts] = [createStore([]), memory({ k: textOf(['stored']) })]
      for (const name of ['a', 'b']) {
        const { stop } = attach(store, inline(texts))
        push(store, name)
        stop()
        push(store, `after ${name}`)
      }
      await attach(store, inline(texts)).flush()
      const all = ['stored', 'a', 'after a', 'b', 'after b']
      expect([store.get(), stateIn(texts)]).toEqual([all, all])
    })

    test('a write made while stopped is merged with what another tab saved meanwhile', async () => {
      const [store, other, texts] = [createStore({ a: 0, b: 0 }), createStore({}), memory()]
      const first = attach(store, inline(texts))
      await first.flush()
      first.stop()
      store.at('a').set(1)
      const { flush } = attach(other, texts)
      other.at('b').set(2)
      await flush()
      await attach(store, inline(texts)).flush()
      expect(stateIn(texts)).toEqual({ a: 1, b: 2 })
    })

    test("a write made while stopped does not reach another user's storage", async () => {
      const [ann, bo] = ['ann', 'bo'].map((name) => memory({ k: textOf({ name }) }))
      const store = createStore({ name: '' })
      const first = attach(store, inline(ann))
      await first.ready
      first.stop()
      store.set({ name: '' })
      await attach(store, inline(bo)).flush()
      expect([store.get(), bo.saves]).toEqual([{ name: 'bo' }, []])
    })

    test('a call straight after clear does not load what is being removed', async () => {
      const [store, texts] = [createStore([]), memory({ k: textOf(['secret']) })]
      const first = attach(store, inline(texts))
      await first.ready
      push(store, 'pending')
      void first.flush()
      void first.clear()
      await attach(store, inline(texts)).ready
      expect(store.get()).toEqual([])
    })

    test('a call that hot reloading left running does not save the reset of an unload', async () => {
      const [store, texts] = [createStore([]), memory({ k: textOf(['stored']) })]
      const [old, latest] = [attach(store, inline(texts)), attach(store, inline(texts))]
      await Promise.all([old.ready, latest.ready])
      await latest.unload()
      push(store, "the next user's")
      await old.flush()
      expect(stateIn(texts)).toEqual(['stored'])
    })
  })

  test('a module that makes both the store and its call is reloaded, with a save pending', async () => {
    const texts = memory()
    const [storage, old, store] = [wrap(texts), createStore({ a: 0 }), createStore({ a: 0, b: 0 })]
    const first = attach(old, storage)
    old.at('a').set(1)
    const second = attach(store, storage)
    store.at('b').set(2)
    for (const { flush } of [first, second]) await flush()
    await second.unload()
    await first.flush()
    expect(stateIn(texts)).toEqual({ a: 1, b: 2 })
  })

  test('unload leaves a path alone that another call persists', async () => {
    const [store, texts] = [createStore({ device: { theme: 'light', token: null }, notes: [] }), memory()]
    const theme = attach(store.at('device', 'theme'), wrap(texts))
    const ann = attach(store, wrap(texts), { key: 'ann', omit: ['device'] })
    store.set({ device: { theme: 'dark', token: 'secret' }, notes: ['private'] })
    await ann.unload()
    await theme.flush()
    expect([store.get(), stateIn(texts)]).toEqual([
      { device: { theme: 'dark', token: null }, notes: [] },
      'dark',
    ])
  })

  describe('a path under a user who signs in and out', () => {
    const signIn = (store, settings) => store.at('user').set({ settings })

    test('is not saved over by the values that the parent comes back with', async () => {
      const [store, texts] = [createStore({ user: null }), memory()]
      const { ready, flush } = attach(store.at('user', 'settings'), wrap(texts))
      await ready
      signIn(store, 'light')
      store.at('user', 'settings').set('dark')
      store.at('user').set(null)
      signIn(store, 'light')
      await flush()
      expect([store.get().user.settings, stateIn(texts)]).toEqual(['dark', 'dark'])
    })

    test('is not saved over by a parent that came while it was stopped', async () => {
      const [store, storage] = [createStore({ user: null }), wrap(memory({ k: textOf('dark') }))]
      const { ready, stop } = attach(store.at('user', 'settings'), storage)
      await ready
      stop()
      signIn(store, 'light')
      await attach(store.at('user', 'settings'), storage).flush()
      expect([store.get().user.settings, storage.saves]).toEqual(['dark', []])
    })

    test("loads the second user's state, and is never reset to the first's", async () => {
      const [store, storage] = [createStore({ user: null }), wrap(memory({ bo: textOf('saved by bo') }))]
      signIn(store, 'of ann')
      const ann = attach(store.at('user', 'settings'), storage)
      store.at('user').set(null)
      await ann.unload()
      signIn(store, 'of bo')
      const bo = attach(store.at('user', 'settings'), storage, { key: 'bo' })
      await bo.ready
      expect(store.get().user.settings).toBe('saved by bo')
      await bo.unload()
      expect(store.get().user.settings).toBe('of bo')
    })
  })

  test.each([
    ['pick', { pick: ['view'] }],
    ['parse', { parse: ({ view }) => ({ view: { zoom: view.zoom } }) }],
  ])("an old tab whose %s drops a release's new keys saves them all the same", async (_, options) => {
    const texts = memory()
    const old = createStore({ view: { zoom: 1 } })
    const latest = createStore({ view: { zoom: 1, grid: false }, name: '' })
    const tabs = [attach(old, wrap(elsewhere(texts)), options), attach(latest, wrap(texts))]
    await Promise.all(tabs.map(({ ready }) => ready))
    latest.set({ view: { zoom: 1, grid: true }, name: 'Plan' })
    await tabs[1].flush()
    for (const zoom of [2, 3]) {
      old.at('view', 'zoom').set(zoom)
      await tabs[0].flush()
    }
    expect(stateIn(texts)).toEqual({ view: { zoom: 3, grid: true }, name: 'Plan' })

    texts.removeItem('k')
    old.at('view', 'zoom').set(4)
    await tabs[0].flush()
    expect(stateIn(texts)).toEqual({ view: { zoom: 4 } })
  })

  test('an ordinary conflict needs no room for a copy', async () => {
    const [texts, stores] = [memory(), [createStore({}), createStore({})]]
    const tabs = stores.map((store) => attach(store, wrap(elsewhere(texts))))
    await Promise.all(tabs.map(({ ready }) => ready))
    stores.forEach((store, at) => store.set({ origin: [at] }))
    for (const { flush } of tabs) await flush()
    expect([...texts.texts.keys()]).toEqual(['k'])
  })

  test('where two tabs take one unique key, the later save has it, and every other edit is kept', async () => {
    const texts = memory({ k: textOf([{ id: 1, seat: 'a' }]) })
    const indexes = { seat: { by: (row) => row.seat, unique: true } }
    const [early, late] = [1, 2].map(() => new Registry({ key: (row) => row.id, indexes }))
    const lost = []
    const onConflict = ({ theirs }) => lost.push(theirs)
    const tabs = [early, late].map((rows) => attach(rows, wrap(elsewhere(texts)), { onConflict }))
    await Promise.all(tabs.map(({ ready }) => ready))
    const saved = [
      { id: 1, seat: 'b' },
      { id: 2, seat: 'c' },
      { id: 3, seat: 'd' },
    ]
    early.replaceAll(saved)
    late.add({ id: 4, seat: 'b' })
    late.add({ id: 5, seat: 'c' })
    for (const { flush } of tabs) await flush()
    expect(
      stateIn(texts)
        .map(({ id, seat }) => id + seat)
        .sort(),
    ).toEqual(['1a', '3d', '4b', '5c'])
    expect([lost, tabs[1].errors]).toEqual([saved.slice(0, 2), []])
    expect(stateIn(memory({ k: texts.texts.get('k.replaced') }))).toEqual(saved)
  })
})

test.each([undefined, JSON])(
  'a key that was set to undefined does not take its initial value (%#)',
  async (codec) => {
    const storage = memory()
    const [store, next] = [1, 2].map(() => createStore({ filter: 'open' }))
    const { unload } = attach(store, storage, { codec })
    store.at('filter').set(undefined)
    await unload()
    attach(next, storage, { codec })
    expect(next.get().filter).toBeUndefined()
  },
)
