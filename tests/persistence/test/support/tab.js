// Runs in the page. The tests reach it as `app`: a store and a registry, which `start` persists.
import { persist } from '@selfsame/persist'
import { indexedDbStorage } from '@selfsame/persist/indexeddb'
import { Registry } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { createStore as openStore, del, entries, get, set } from 'idb-keyval'

const storages = {
  localStorage: () => localStorage,
  indexedDbStorage: indexedDbStorage('app'),
  'idb-keyval': { getItem: get, setItem: set, removeItem: del },
}
const store = createStore({ token: null, fields: {}, log: [] })
const rows = new Registry({ key: (row) => row.id })
const errors = []

// A worker runs this script too, and adds a row.
if (!globalThis.document) {
  const { flush } = persist(rows, { key: 'rows', storage: storages.indexedDbStorage })
  rows.add({ id: 'worker' })
  void flush()
}

globalThis.app = {
  store,
  rows,
  errors,
  storages,
  history: createHistory([store, rows]),
  keyval: { get, set },
  cleared: 0,
  async start(storage, options) {
    const onError = (error) => errors.push(error.name === 'ValueError' ? error.code : error.name)
    const common = { storage: storages[storage], onError, onClear: () => this.cleared++, ...options }
    this.saved = [persist(store, { key: 'store', ...common }), persist(rows, { key: 'rows', ...common })]
    await Promise.all(this.saved.map((saved) => saved.ready))
  },
  flush: () => Promise.all(globalThis.app.saved.map((saved) => saved.flush())),
  clear: () => Promise.all(globalThis.app.saved.map((saved) => saved.clear())),
  view: () => ({ store: store.get(), rows: [...rows] }),
  /** The records of the database of `indexedDbStorage('app')`. */
  records: () => entries(openStore('app', 'keyval')),
  removeRecord: (key) => del(key, openStore('app', 'keyval')),
  /** The keys of all that this origin stores. */
  async storedKeys() {
    const databases = await indexedDB.databases()
    const lists = await Promise.all(databases.map(({ name }) => entries(openStore(name, 'keyval'))))
    return [...Object.keys(localStorage), ...lists.flat().map(([key]) => key)]
  },
}
