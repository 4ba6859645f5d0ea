import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'

/** A synchronous storage. `texts` is what it holds, and `saves` lists the keys that were written. */
export function memory(entries = {}) {
  const texts = new Map(Object.entries(entries))
  const saves = []
  return {
    texts,
    saves,
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      saves.push(key)
      texts.set(key, text)
    },
    removeItem: (key) => void texts.delete(key),
  }
}

export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** `storage`, made asynchronous. Each call takes effect after the next of `delays`. */
export function slow(storage, delays = []) {
  const delayed = (method) => async (key, text) => {
    await sleep(delays.shift() ?? 0)
    return storage[method](key, text)
  }
  return {
    ...storage,
    getItem: delayed('getItem'),
    setItem: delayed('setItem'),
    removeItem: delayed('removeItem'),
  }
}

/** Persists `source` under the key `k`, and lists the errors. */
export function attach(source, storage, options) {
  const errors = []
  return {
    errors,
    ...persist(source, { key: 'k', storage, onError: (error) => errors.push(error), ...options }),
  }
}

/** The text that is stored for a state. */
export function textOf(state, options) {
  const storage = memory()
  const { flush, stop } = attach(createStore(state), storage, options)
  void flush()
  stop()
  return storage.texts.get('k')
}

/** The state that a new store loads from what `storage` holds. */
export function stateIn(storage, options) {
  const store = createStore('nothing')
  attach(store, memory({ k: storage.texts.get('k') }), options).stop()
  return store.get()
}

/** The same texts as another window reaches them. It hears nothing of this one's saves. */
export function elsewhere(storage) {
  return { ...storage, getItem: (key) => storage.getItem(key) }
}

/** Both kinds of storage, for `describe.each`. */
export const kindsOfStorage = [
  ['synchronous', (storage) => storage],
  ['asynchronous', slow],
]
