// Runs in the page. The tests reach it as `app`.
import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'
import { del, get, set } from 'idb-keyval'
import * as activity from './activity.js'
import { hydrate } from './themes.js'

const storages = { local: localStorage, indexed: { getItem: get, setItem: set, removeItem: del } }
const store = createStore({ title: '', count: 0, seats: new Map(), rows: [{ id: 1 }] })
const errors = []
const events = []
addEventListener('storage', (event) => events.push(event.key))

globalThis.app = {
  store,
  errors,
  events,
  hydrate,
  activity,
  async start(storage, options) {
    const onError = (error) => errors.push(error.name === 'ValueError' ? error.code : error.name)
    this.saved = persist(store, { key: 'board', storage: storages[storage], onError, ...options })
    await this.saved.ready
  },
}
