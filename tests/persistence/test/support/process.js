// Usage: process.js <folder> <version> <name>. Adds a name to the stored ones, prints them, and ends with no flush.
import { persist } from '@selfsame/persist'
import { createStore } from '@selfsame/selectors'
import { createStorage } from 'unstorage'
import fileDriver from 'unstorage/drivers/fs'
import { z } from 'zod'

const [base, version, name] = process.argv.slice(2)
const store = createStore({ visits: new Map() })
const saved = persist(store, {
  key: 'board',
  storage: createStorage({ driver: fileDriver({ base }) }),
  version: Number(version),
  parse: z.object({ visits: z.map(z.string(), z.date()) }),
  onError: process.env.UNCAUGHT ? undefined : (error) => console.error(error.code),
})
store.at('visits', name).set(new Date(0))
await saved.ready
console.log([...store.get().visits.keys()].join())
