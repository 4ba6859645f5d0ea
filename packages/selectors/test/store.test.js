import { field, record } from '@selfsame/records'
import { batch, createStore, effect } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { derived, get } from 'svelte/store'
import { expect, test, vi } from 'vitest'

const makeState = () => ({
  user: { name: 'Ann' },
  rows: [{ id: 1 }, { id: 2 }],
  seats: new Map([[[1, 'A'], 'free']]),
})

/** The values that a readable has announced since the call it makes at once. */
function listen(readable) {
  const heard = []
  readable.subscribe((value) => heard.push(value))
  heard.length = 0
  return heard
}

test('state is a frozen copy, and subscribe calls at once and can be stopped', () => {
  const initial = { list: [1] }
  const { get: read, set, subscribe } = createStore(initial)
  const listener = vi.fn()
  const stop = subscribe(listener)
  set({ list: [2] })
  stop()
  set({ list: [3] })
  expect(listener.mock.calls).toEqual([[{ list: [1] }], [{ list: [2] }]])
  expect([Object.isFrozen(read().list), Object.isFrozen(initial)]).toEqual([true, false])
})

test('an equal state wakes nobody, and a changed one keeps its unchanged rows', () => {
  const store = createStore(makeState())
  const before = store.get()
  const heard = listen(store)
  store.set(makeState())
  store.update((draft) => void (draft.user = { name: 'Ann' }))
  expect([store.get() === before, heard]).toEqual([true, []])
  store.set({ ...makeState(), rows: [{ id: 0 }, { id: 1 }, { id: 2 }] })
  expect([store.get().rows[2] === before.rows[1], store.get().seats === before.seats, heard.length]).toEqual([
    true,
    true,
    1,
  ])
})

test('NaN is unchanged and -0 is a change', () => {
  const store = createStore(NaN)
  const heard = listen(store.select((n) => n))
  for (const n of [NaN, 0, -0]) store.set(n)
  expect(heard).toEqual([0, -0])
})

test('a path is woken only when it changes, and is the very part in the state', () => {
  const store = createStore(makeState())
  const [name, seat, row] = [store.at('user', 'name'), store.at('seats', [1, 'A']), store.at('rows').at(1)]
  const heard = [name, seat, row].map(listen)
  name.set('Bo')
  seat.set('taken')
  row.update((draft) => void (draft.id = 2))
  expect(heard).toEqual([['Bo'], ['taken'], []])
  expect([store.get().user.name, row.get() === store.get().rows[1]]).toEqual(['Bo', true])
})

test('a missing path reads as undefined, and a write below it names the place', () => {
  const store = createStore({ byName: {} })
  expect([store.at('byName', 'constructor').get(), store.at('user', 'name').get()]).toEqual([
    undefined,
    undefined,
  ])
  expect(errorOf(() => store.at('user', 'name').set('Ann'))).toMatchObject({
    code: 'missing-key',
    path: ['user', 'name'],
  })
  expect(errorOf(() => store.at('byName', '__proto__', 'admin').set(true)).code).toBe('missing-key')
  store.at('byName', '__proto__').set(1)
  expect(JSON.stringify(store.get())).toBe('{"byName":{"__proto__":1}}')
})

test('a write to a path validates the record it is in', () => {
  const Gauge = record('Gauge', { level: field({ parse: (level) => Math.min(level, 1000) }) })
  const store = createStore({ gauge: Gauge.of(1) })
  store.at('gauge', 'level').set(1500)
  expect(store.get().gauge).toStrictEqual(Gauge.of(1000))
})

test('a recipe that throws, a cyclic state and a write inside a recipe change nothing', () => {
  const store = createStore(makeState())
  const before = store.get()
  const heard = listen(store)
  const cyclic = {}
  cyclic.self = cyclic
  expect(() => store.update((draft) => void (draft.rows.pop(), JSON.parse('{')))).toThrow(SyntaxError)
  expect(errorOf(() => store.set(cyclic))).toMatchObject({ code: 'cycle', path: ['self'] })
  expect(() => store.update(() => store.at('user', 'name').set('Bo'))).toThrow('inside its own recipe')
  expect([store.get() === before, heard]).toEqual([true, []])
})

test('a batch wakes once, and not at all if it ends where it began', () => {
  const store = createStore({ n: 0 })
  const run = vi.fn(() => void store.get())
  effect(run)
  batch(() => [1, 0].forEach((n) => store.set({ n })))
  expect(run).toHaveBeenCalledTimes(1)
  batch(() => [1, 2].forEach((n) => store.set({ n })))
  expect(run).toHaveBeenCalledTimes(2)
})

test("Svelte's own get and derived work on a store", () => {
  const store = createStore({ a: 1, b: 1 })
  const double = vi.fn((a) => a * 2)
  const doubled = derived(store.at('a'), double)
  const heard = listen(doubled)
  store.at('b').set(2)
  store.at('a').set(5)
  expect([get(store), get(doubled), heard, double.mock.calls.length]).toEqual([{ a: 5, b: 2 }, 10, [10], 2])
})
