import { persist } from '@selfsame/persist'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test, vi } from 'vitest'
import { attach, kindsOfStorage, memory, stateIn, textOf } from './support/storages.js'

/** Runs a release with this initial state, and gives the state that it loaded. */
async function run(initial, storage, recipe, options) {
  const store = createStore(initial)
  const { flush, stop } = attach(store, storage, options)
  const loaded = store.get()
  if (recipe) store.update(recipe)
  await flush()
  stop()
  return loaded
}

describe('a key that a release adds to the initial state', () => {
  const before = { view: { zoom: 1, tip: true }, user: null, old: 1 }
  const after = {
    view: { zoom: 1, tip: true, grid: { size: 8 } },
    user: { name: '', lang: 'en' },
    old: 1,
    tags: [],
  }

  test('takes its initial value, at any depth, and what was deleted stays deleted', async () => {
    const storage = memory()
    await run(before, storage, () => ({ view: { zoom: 2 }, user: { name: 'Ann' } }))
    const expected = { view: { zoom: 2, grid: { size: 8 } }, user: { name: 'Ann', lang: 'en' }, tags: [] }
    expect(await run(after, storage, (draft) => void delete draft.tags)).toStrictEqual(expected)
    expect(await run(after, storage)).toStrictEqual({ view: expected.view, user: expected.user })
  })

  test('is there for parse, but not for migrate', async () => {
    const [migrate, parse] = [vi.fn((state) => state), vi.fn((state) => state)]
    await run({ a: 0, b: 0 }, memory({ k: textOf({ a: 1 }) }), undefined, { version: 1, migrate, parse })
    expect([migrate.mock.calls[0][0], parse.mock.calls[0][0]]).toEqual([{ a: 1 }, { a: 1, b: 0 }])
  })

  test('is not added to a text in format 1, which cannot say whether it was deleted', async () => {
    const k = 'selfsame-state 1 version 0\n{"selfsame":1,"value":[{"old":1},2]}\nend'
    expect(await run(after, memory({ k }))).toStrictEqual({ old: 2 })
  })
})

describe.each([{ pick: ['theme'] }, { omit: ['token', 'onClick'] }])('with %o', (options) => {
  const initial = { theme: 'light', token: null, onClick() {} }

  test('what is left out is never stored, causes no save, and keeps its value on a load', async () => {
    const [left, right, storage] = [createStore(initial), createStore(initial), memory()]
    const saved = [attach(left, storage, options), attach(right, storage, options)]
    right.at('token').set('right')
    left.update((draft) => void Object.assign(draft, { theme: 'dark', token: 'left' }))
    await saved[0].flush()
    await saved[1].flush()
    expect([stateIn(storage), storage.saves]).toEqual([{ theme: 'dark' }, ['k']])
    expect(right.get()).toEqual({ ...initial, theme: 'dark', token: 'right' })
  })

  test('what an earlier release stored of it is not loaded, and is removed', async () => {
    const storage = memory({ k: textOf({ theme: 'dark', token: 'secret' }) })
    expect(await run(initial, storage, undefined, options)).toEqual({ ...initial, theme: 'dark' })
    expect(stateIn(storage)).toEqual({ theme: 'dark' })
  })
})

describe('adopt', () => {
  const adopt = (text) => JSON.parse(text).state

  test('gives the state for a text that is not ours, which is checked and saved with no flush', async () => {
    const [store, storage] = [createStore({ a: 0, b: 0 }), memory({ k: '{"state":{"a":"1"}}' })]
    attach(store, storage, { adopt, version: 4, parse: (state) => ({ ...state, a: Number(state.a) }) })
    expect([store.get(), stateIn(storage, { version: 4 }), storage.saves]).toEqual([
      { a: 1, b: 0 },
      { a: 1, b: 0 },
      ['k'],
    ])
  })

  test.each([
    ['{"other":1}', /adopt returned nothing/],
    ['{', /JSON/],
  ])('that fails on %s leaves it protected', async (k, message) => {
    const [store, storage] = [createStore(0), memory({ k })]
    const { flush, errors } = attach(store, storage, { adopt })
    store.set(1)
    await flush()
    expect([errors[0].message, storage.texts.get('k.backup')]).toEqual([expect.stringMatching(message), k])
  })
})

describe.each(kindsOfStorage)('with %s storage', (_, wrap) => {
  test('a refused text that takes over half of the quota is kept, and small saves work', async () => {
    const k = 'x'.repeat(700)
    const [store, storage] = [createStore(0), memory({ k })]
    function setItem(key, text) {
      const used = [...storage.texts].reduce((sum, [name, held]) => sum + (name === key ? 0 : held.length), 0)
      if (used + text.length > 1000) throw new RangeError('full')
      storage.setItem(key, text)
    }
    const { flush } = attach(store, wrap({ ...storage, setItem }))
    store.set('y'.repeat(400))
    await expect(flush()).rejects.toThrow('full')
    expect(Object.fromEntries(storage.texts)).toEqual({ k })
    store.set('small')
    await flush()
    expect([stateIn(storage), storage.texts.get('k.backup')]).toEqual(['small', k])
  })

  test('a path whose parent is null loads when the parent exists, and is not erased when it goes', async () => {
    const [store, storage] = [createStore({ user: null }), memory({ k: textOf({ theme: 'dark' }) })]
    const history = createHistory(store)
    const { flush, errors } = attach(store.at('user', 'settings'), wrap(storage))
    await flush()
    store.at('user').set({ name: 'Ann', settings: { theme: 'light' } })
    await flush()
    expect([store.get().user, storage.saves, history.undo()]).toEqual([
      { name: 'Ann', settings: { theme: 'dark' } },
      [],
      false,
    ])
    store.at('user', 'settings', 'theme').set('blue')
    store.at('user').set(null)
    await flush()
    expect([stateIn(storage), errors]).toEqual([{ theme: 'blue' }, []])
  })

  test('the values that a parent comes with, while the path loads, are not taken for edits', async () => {
    const store = createStore({ user: null })
    const { flush } = attach(store.at('user', 'settings'), wrap(memory({ k: textOf({ theme: 'dark' }) })))
    store.at('user').set({ settings: { theme: 'light' } })
    await flush()
    expect(store.get().user.settings).toEqual({ theme: 'dark' })
  })
})

test('a storage function that fails is reported, and is tried again at the next save', async () => {
  const [store, storage] = [createStore({ a: 0, b: 0 }), memory({ k: textOf({ a: 5, b: 5 }) })]
  let found = null
  const { flush, errors } = attach(store, () => found)
  store.at('a').set(1)
  found = storage
  await flush()
  expect([errors, stateIn(storage)]).toMatchObject([[{ code: 'invalid-argument' }], { a: 1, b: 5 }])
})

test.each([
  [createStore({}), { pick: 'a' }, /pick.*list/],
  [createStore({}), { pick: [], omit: [] }, /both pick and omit/],
  [createStore([]), { omit: ['a'] }, /plain object/],
  [new Registry({ key: (row) => row.id }), { pick: ['id'] }, /registry/],
  [createStore({}), { adopt: true }, /adopt/],
  [createStore({}), { onConflict: true }, /onConflict/],
])('a mistaken option is refused (%#)', (source, options, message) => {
  expect(errorOf(() => persist(source, { key: 'k', storage: memory(), ...options }))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message),
  })
})
