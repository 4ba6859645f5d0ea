// The recipes of docs/persist.md, on what the real libraries store.
import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'
import { createPinia, defineStore } from 'pinia'
import persistedState from 'pinia-plugin-persistedstate'
import { legacy_createStore as createReduxStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { expect, test } from 'vitest'
import { createApp, nextTick } from 'vue'
import { createJSONStorage, persist as persistInZustand } from 'zustand/middleware'
import { createStore as createZustandStore } from 'zustand/vanilla'

const QUOTA = 5_000_000
const INITIAL = { theme: 'light', notes: [] }
const SAVED = {
  theme: 'dark',
  notes: Array.from({ length: 300 }, (_, id) => ({ id, text: `${id} "${'メモ '.repeat(3300)}"` })),
}

/** Like localStorage, it has no room for two copies of the state. */
function storageWithQuota() {
  const texts = new Map()
  return {
    texts,
    getItem: (key) => texts.get(key) ?? null,
    setItem(key, text) {
      const used = [...texts].reduce((sum, [name, held]) => sum + (name === key ? 0 : held.length), 0)
      if (used + text.length > QUOTA) throw new RangeError('full')
      texts.set(key, text)
    },
    removeItem: (key) => void texts.delete(key),
  }
}

function fromReduxPersist(text) {
  const { _persist, ...slices } = JSON.parse(text)
  return Object.fromEntries(Object.entries(slices).map(([name, json]) => [name, JSON.parse(json)]))
}

const libraries = {
  zustand: {
    key: 'app',
    adopt: (text) => JSON.parse(text).state,
    save(storage) {
      const options = { name: 'app', storage: createJSONStorage(() => storage) }
      createZustandStore(persistInZustand(() => ({ ...INITIAL, addNote() {} }), options)).setState(SAVED)
    },
  },
  'redux-persist': {
    key: 'persist:app',
    adopt: fromReduxPersist,
    async save(storage) {
      const promised = {
        getItem: async (key) => storage.getItem(key),
        setItem: async (key, text) => storage.setItem(key, text),
      }
      const reducer = (state = INITIAL, action) => (action.type === 'set' ? SAVED : state)
      const store = createReduxStore(persistReducer({ key: 'app', storage: promised, timeout: 0 }, reducer))
      let persistor
      await new Promise((resolve) => void (persistor = persistStore(store, null, resolve)))
      store.dispatch({ type: 'set' })
      await persistor.flush()
    },
  },
  'pinia-plugin-persistedstate': {
    key: 'app',
    adopt: JSON.parse,
    async save(storage) {
      const pinia = createPinia().use(persistedState)
      createApp({}).use(pinia)
      defineStore('app', { state: () => ({ ...INITIAL }), persist: { storage } })(pinia).$patch(SAVED)
      await nextTick()
    },
  },
  'plain JSON': {
    key: 'app',
    adopt: JSON.parse,
    save: (storage) => storage.setItem('app', JSON.stringify(SAVED)),
  },
}

test.each(Object.entries(libraries))(
  '3 MB that %s saved are adopted, and saved at once',
  async (_, library) => {
    const { key, adopt } = library
    const storage = storageWithQuota()
    await library.save(storage)
    expect(storage.getItem(key).length).toBeGreaterThan(2_900_000)
    const errors = []
    for (const options of [{ adopt }, {}]) {
      const store = createStore({ ...INITIAL, added: true })
      persist(store, { key, storage, onError: (error) => errors.push(error), ...options })
      expect(store.get()).toEqual({ ...SAVED, added: true })
    }
    expect([errors, [...storage.texts.keys()]]).toEqual([[], [key]])
  },
)
