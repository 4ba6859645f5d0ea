import { persist } from '@selfsame/persist'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { expect, test } from 'vitest'

/** A storage that holds what `source` saves. It answers at once, or else through `answer`. */
async function storageWith(source, answer = (text) => text) {
  let text = null
  const storage = { getItem: () => answer(text), setItem: (_, next) => void (text = next), removeItem() {} }
  const saved = persist(source, { key: 'state', storage })
  await saved.flush()
  saved.stop()
  return storage
}

const rowsOf = (...ids) => {
  const rows = new Registry({ key: (row) => row.id })
  rows.replaceAll(ids.map((id) => ({ id })))
  return rows
}

test('a registry that is loaded has nothing to undo, though its history is older', async () => {
  const storage = await storageWith(rowsOf(1, 2))
  const rows = rowsOf()
  const history = createHistory([rows])
  const saved = persist(rows, { key: 'state', storage })
  rows.add({ id: 3 })
  expect([history.undo(), history.undo(), Array.from(rows.keys())]).toEqual([true, false, [1, 2]])
  saved.stop()
})

test('a late load clears the history of its own store, and of no other', async () => {
  const storage = await storageWith(createStore({ a: 1, b: 1 }), (text) => Promise.resolve(text))
  const [store, other] = [createStore({ a: 0, b: 0 }), createStore(0)]
  const [history, otherHistory] = [createHistory([store]), createHistory([other])]
  store.subscribe((state) => other.set(state.a))
  const saved = persist(store, { key: 'state', storage })
  store.at('b').set(2)
  await saved.ready
  expect([history.undo(), store.get(), otherHistory.canUndo.get()]).toEqual([false, { a: 1, b: 2 }, true])
  saved.stop()
})
