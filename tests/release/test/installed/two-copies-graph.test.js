import { createRequire } from 'node:module'
import { join } from 'node:path'
import { describe, expect, inject, test, vi } from 'vitest'

const { consumers } = inject('release')
const load = ({ folder }) => createRequire(import.meta.url)(join(folder, 'everything.js'))
const scoped = load(consumers.registry)
const root = load(consumers.git)

function memoryStorage() {
  const texts = new Map()
  return {
    getItem: (key) => texts.get(key) ?? null,
    setItem: (key, text) => void texts.set(key, text),
    removeItem: (key) => void texts.delete(key),
  }
}

describe.for([
  ['the packages', scoped, root],
  ['the root package', root, scoped],
])('a store of %s', ([, maker, other]) => {
  test("has no step to undo after the other copy's persist has loaded it", async () => {
    const storage = memoryStorage()
    async function visit(act) {
      const store = maker.createStore({ title: 'Untitled' })
      const history = maker.createHistory([store])
      const saved = other.persist(store, { key: 'board', storage })
      act(store, history)
      await saved.flush()
      saved.stop()
      return store.get().title
    }
    await visit((store) => store.at('title').set('Mine'))
    expect([await visit((_, history) => history.undo()), await visit(() => {})]).toEqual(['Mine', 'Mine'])
  })

  test("ends a cycle among the other copy's computed values", () => {
    const isLooping = maker.createStore(true)
    const total = other.computed(() => (isLooping.get() ? tax.get() : 100))
    const tax = other.computed(() => total.get() / 10)
    expect(total.get).toThrow('depends on itself')
    isLooping.set(false)
    expect([total.get(), tax.get()]).toEqual([100, 10])
  })

  test("wakes nobody when the other copy's batch ends where it began", () => {
    const store = maker.createStore({ n: 0 })
    const start = store.get()
    const run = vi.fn(() => void store.get())
    maker.effect(run)
    other.batch(() => [1, 0].forEach((n) => store.set({ n })))
    expect([store.get() === start, run.mock.calls.length]).toEqual([true, 1])
  })

  test("has one step for a write and a listener's answer, in the other copy's history", () => {
    const [price, total] = [maker.createStore(1), maker.createStore(2)]
    const history = other.createHistory([price, total])
    price.subscribe((value) => total.set(value * 2))
    price.set(5)
    history.undo()
    expect([price.get(), total.get(), history.canUndo.get()]).toEqual([1, 2, false])
  })

  test("holds state that the other copy's isFrozen knows", () => {
    const store = maker.createStore({ rows: [{ id: 1 }], seen: new Set([1]), at: new Date(0) })
    expect(other.isFrozen(store.get())).toBe(true)
  })

  test("cannot be written from a callback of the other copy's live collection", () => {
    const count = maker.createStore(0)
    const rows = other
      .live(other.createStore([{ id: 1 }]), { key: ({ id }) => id })
      .filter(() => (count.set(1), true))
    expect(() => rows.get()).toThrow("A live collection's callback wrote")
    expect(count.get()).toBe(0)
  })

  test("does not lose an object of a keyless registry to the other copy's sharing", () => {
    const objects = new maker.Registry()
    const [first, second] = [{ n: 1 }, { n: 1 }]
    objects.add(first)
    const last = other.computed(() => Array.from(maker.reactive(objects)).at(-1))
    last.get()
    objects.add(second)
    expect(last.get()).toBe(second)
  })
})
