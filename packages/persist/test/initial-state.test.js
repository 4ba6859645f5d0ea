import { createStore } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { expect, test } from 'vitest'
import { attach, memory, stateIn, textOf } from './support/storages.js'

const table = () => Array.from({ length: 2000 }, (_, id) => ({ id }))

test.each(['clear', 'unload'])('what was written before persist is gone after %s', async (end) => {
  const store = createStore({ token: '', user: { name: '' }, notes: [] })
  const storage = memory({ bo: textOf({ user: { name: 'Bo' }, notes: ['of Bo'] }) })
  store.set({ token: 'secret', user: { name: 'Ann' }, notes: [], extra: 'of Ann' })
  await attach(store, storage, { key: 'ann', omit: ['token'] })[end]()
  expect(store.get()).toEqual({ token: '', user: { name: '' }, notes: [] })

  const next = attach(store, storage, { key: 'bo', omit: ['token'] })
  store.at('notes').set(['of Bo', 'new'])
  await next.unload()
  expect(stateIn(memory({ k: storage.texts.get('bo') }))).toEqual({
    user: { name: 'Bo' },
    notes: ['of Bo', 'new'],
  })
  expect(next.errors).toEqual([])
})

test('a path and a list return to what their store was made with', async () => {
  const [store, list] = [createStore({ session: { token: '' }, page: 1 }), createStore([])]
  store.set({ session: { token: 'secret' }, page: 2 })
  list.set(['private'])
  await attach(store.at('session'), memory()).clear()
  await attach(list, memory()).clear()
  expect([store.get(), list.get()]).toEqual([{ session: { token: '' }, page: 2 }, []])
})

test('a table that a store was made with is not kept for that, and the keys beside it are', async () => {
  const store = createStore({ token: '', rows: table() })
  const first = new WeakRef(store.get().rows)
  store.set({ token: 'secret', rows: [{ id: 'later' }] })
  await collectGarbage()
  expect(first.deref()).toBeUndefined()
  await attach(store, memory()).clear()
  expect(store.get()).toEqual({ token: '', rows: [{ id: 'later' }] })
})

test('what was written before persist is gone from a tab that finds its key removed', async () => {
  const [store, storage] = [createStore({ name: '', notes: [] }), memory()]
  store.at('name').set('Ann')
  const { flush, stop } = attach(store, storage)
  await flush()
  storage.texts.clear()
  store.at('notes').set(['new'])
  await flush()
  stop()
  expect(store.get().name).toBe('')
})
