import { valueKey } from '@selfsame/core'
import { hash } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { SortedMap, produce } from '@selfsame/records'
import { Registry, ValueMap } from '@selfsame/registry'
import { createHistory, createStore } from '@selfsame/selectors'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const todos = (size, keyOf = (id) => id) =>
  new SortedMap(Array.from({ length: size }, (_, id) => [keyOf(id), { id, done: false, tags: ['a'] }]))

test('a draft is edited as a Map is, and gives a SortedMap', () => {
  const step = fc.tuple(fc.constantFrom('set', 'delete', 'edit'), fc.nat(60))
  checkProperty(
    fc.property(fc.nat(50), fc.array(step), (size, steps) => {
      const base = todos(size)
      const edit = (map) => {
        for (const [action, id] of steps) {
          if (action === 'set') map.set(id, { id: -id })
          else if (action === 'delete') map.delete(id)
          else if (map.has(id)) map.get(id).done = true
        }
      }
      const model = structuredClone(new Map(base))
      edit(model)
      const result = produce(base, edit)
      expect(result).toStrictEqual(new SortedMap(model))
      expect(hash(result)).toBe(hash(model))
      expect(base).toStrictEqual(todos(size))
    }),
    50,
  )
})

test('a recipe that changes nothing, or that fails, leaves the very map', () => {
  const store = createStore({ map: todos(3) })
  const before = store.get()
  store.update((draft) => void draft.map.set(1, { id: 1, done: false, tags: ['a'] }))
  const cyclic = []
  cyclic.push(cyclic)
  expect(errorOf(() => store.update((draft) => void draft.map.set(0, 0).set(cyclic, 1))).code).toBe('cycle')
  expect(store.get()).toBe(before)
})

test('paths read, write and delete through it, and notify only for their own entry', () => {
  const store = createStore({ map: todos(3, (id) => [id, 'A']) })
  const heard = []
  const stops = [0, 1].map((id) => store.at('map', [id, 'A']).subscribe(() => heard.push(id)))
  heard.length = 0
  const { tags } = store.at('map', [1, 'A']).get()
  store.at('map', [1, 'A'], 'done').set(true)
  store.at('map', [2, 'A']).delete()
  store.at('map', [-1, 'A']).set('first')
  stops.forEach((stop) => stop())
  const { map } = store.get()
  expect([heard, map.size, map.at(0)[1], map.at(-1)[1].done]).toEqual([[1], 3, 'first', true])
  expect(map.get([1, 'A']).tags).toBe(tags)
})

test('a store keeps its state for an equal map, and undo gives back the very version', () => {
  const store = createStore({ map: todos(200) })
  const history = createHistory([store])
  const { map } = store.get()
  store.set({ map: todos(200) })
  expect(store.get().map).toBe(map)
  store.set({ map: todos(200).without(7) })
  expect(store.get().map.get(8)).toBe(map.get(8))
  history.undo()
  history.stop()
  expect(store.get().map).toBe(map)
})

test('an entry that the state also holds in a second place stays one object', () => {
  const store = createStore({ map: todos(200), selected: { id: -1, done: true, tags: ['a'] } })
  store.set({ ...store.get(), selected: store.get().map.get(150) })
  expect(store.get().selected).toBe(store.get().map.get(150))
})

test('a write, with its selectors and the hash after it, reads only entries near the change', () => {
  let reads = 0
  class Id {
    constructor(id) {
      this.id = id
    }
    [valueKey]() {
      reads++
      return this.id
    }
  }
  const store = createStore({ map: todos(5000, (id) => new Id(id)) })
  const stop = store.select((state) => state.map).subscribe(() => {})
  hash(store.get())
  reads = 0
  store.update((draft) => void (draft.map.get(new Id(2500)).done = true))
  store.at('map', new Id(10)).set({ id: 10, done: true, tags: ['a'] })
  hash(store.get())
  stop()
  expect(reads).toBeLessThan(1000)
  expect(store.get().map.at(10)[1].done).toBe(true)
})

test('as a memo argument or a key it counts by its entries', () => {
  const sizeOf = memoize((map) => ({ size: map.size }))
  expect(sizeOf(todos(3))).toBe(sizeOf(todos(4).without(3)))
  expect(sizeOf(todos(4)).size).toBe(4)
  expect(new ValueMap([[todos(2), 'two']]).get(new Map(todos(2)))).toBe('two')
})

test('a key that holds binary data is copied as a SortedMap', () => {
  const key = new SortedMap([[1, Uint8Array.of(1)]])
  const keyed = new ValueMap([[key, 'one']])
  key.get(1)[0] = 2
  expect([...keyed.keys()]).toStrictEqual([new SortedMap([[1, Uint8Array.of(1)]])])
})

test('a registry holds it in an entity, and indexes by it', () => {
  const boards = new Registry({ key: (board) => board.id, indexes: { todos: (board) => board.todos } })
  boards.add({ id: 1, todos: todos(2) })
  boards.update(1, (draft) => void draft.todos.delete(1))
  expect(boards.get(1).todos).toStrictEqual(todos(1))
  expect([...boards.where('todos', todos(1))]).toEqual([boards.get(1)])
})
