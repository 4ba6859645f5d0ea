import { createCodec } from '@selfsame/codec'
import { type PersistHandle, type PersistOptions, type Persistence, persist } from '@selfsame/persist'
import { indexedDbStorage } from '@selfsame/persist/indexeddb'
import { Registry } from '@selfsame/registry'
import { computed, createStore } from '@selfsame/selectors'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf } from 'vitest'

interface Board {
  title: string
  tags: Set<string>
}

declare const storage: {
  getItem(key: string): Promise<string | null>
  setItem(key: string, value: string): Promise<void>
  removeItem(key: string): Promise<void>
}
declare const boardSchema: StandardSchemaV1<unknown, Board>
declare const itemsSchema: StandardSchemaV1<{ id: string }[], { id: number }[]>

const key = 'board'
const derived = computed(() => 1)
const store = createStore<Board>({ title: '', tags: new Set() })
const items = new Registry({ key: (item: { id: number }) => item.id, indexes: { id: (item) => item.id } })

const saved = persist(store, { key, storage, codec: createCodec(), parse: boardSchema })
expectTypeOf(saved).toExtend<Persistence>()
expectTypeOf(saved).toEqualTypeOf<PersistHandle>()
expectTypeOf(saved.flush()).toEqualTypeOf<Promise<void>>()
persist(store.at('title'), { key, storage, codec: JSON, parse: String })
persist(items, { key, storage, parse: itemsSchema })
persist(store, {
  key,
  storage,
  version: 2,
  migrate: (old: { name: string }, from) => ({ title: old.name + from.toFixed() }),
})

// @ts-expect-error The schema gives another type than the store holds.
persist(store, { key, storage, parse: itemsSchema })
// @ts-expect-error A registry's state is a list.
persist(items, { key, storage, parse: () => ({ id: 1 }) })
// @ts-expect-error A derived value cannot be loaded.
persist(derived, { key, storage })
// @ts-expect-error The storage is required.
persist(store, { key })

persist(store, { key, storage: () => storage, omit: ['tags'], adopt: (text) => JSON.parse(text) as unknown })
persist(items, { key, storage: indexedDbStorage('app'), onConflict: ({ path }) => path.length })
declare const options: PersistOptions<Board>
persist(store, options)
void options.storage.getItem(key)
// @ts-expect-error The state has no such key.
persist(store, { key, storage, pick: ['titel'] })
// @ts-expect-error A registry has no keys to leave out.
persist(items, { key, storage, omit: ['id'] })
