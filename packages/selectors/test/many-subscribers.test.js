import { family } from '@selfsame/registry'
import { FrozenMap, SortedMap, field, record } from '@selfsame/records'
import { batch, createStore, effect } from '@selfsame/selectors'
import { checkProperty, collectGarbage, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** A store that has had enough subscribers for later ones to be served in the cheaper ways. */
function busyStore(initial) {
  const store = createStore(initial)
  times(20, () => store.at('unused').subscribe(() => {})())
  return store
}

function listen(readable) {
  const heard = []
  readable.subscribe((value) => heard.push(value))
  heard.length = 0
  return heard
}

const small = fc.nat(3)
const initialState = () => ({
  rows: times(4, () => ({ n: 0 })),
  byId: { 0: { n: 0 }, 1: { n: 0 } },
  map: new Map([[[0], { n: 0 }]]),
})

const PATHS = [
  ...times(4, (at) => ['rows', at]),
  ...times(4, (at) => ['rows', String(at), 'n']),
  ...times(4, (id) => ['byId', id]),
  ...times(2, (id) => ['map', [id]]),
  ['rows', 'length'],
  ['rows'],
]

const partOf = (value, key) =>
  value instanceof Map ? value.get(key) : value === undefined || value === null ? undefined : value[key]

/** Each makes a readable, and the plain function of the state that it must agree with. */
const READERS = {
  path: (store, path) => [store.at(...path), (state) => path.reduce(partOf, state)],
  beneath: (store, path) => [
    store.at(...path).select((part) => part?.n > 0),
    (state) => path.reduce(partOf, state)?.n > 0,
  ],
  picking(store, path) {
    const pick = (state) => path.reduce(partOf, state)
    return [store.select(pick), pick]
  },
  building(store, path) {
    const build = (state) => [path.reduce(partOf, state)]
    return [store.select(build), build]
  },
  whole: (store) => [store, (state) => state],
}

const WRITES = {
  update: (store, at, n) => store.update(({ rows }) => void (rows[at] && (rows[at].n = n))),
  two: (store, at, n) => store.update(({ rows, byId }) => void ((byId[at] = { n }), rows[n] && rows[n].n++)),
  path: (store, at, n) => store.at('byId', at).set({ n }),
  pathUpdate: (store, at, n) => store.at('rows').update((rows) => void (rows[at] = { n })),
  delete: (store, at) => store.at('byId', at).delete(),
  map: (store, at, n) =>
    store.update(({ map }) => void (n ? map.set([at % 2], { n }) : map.delete([at % 2]))),
  unshift: (store, _, n) => store.update(({ rows }) => void rows.unshift({ n })),
  pop: (store) => store.update(({ rows }) => void rows.pop()),
  reverse: (store) => store.update(({ rows }) => void rows.reverse()),
  set: (store, at, n) => store.set({ ...store.get(), rows: times(at, () => ({ n })) }),
  reset: (store) => store.set(initialState()),
}

const text = (value) => JSON.stringify([value], (_, part) => (part instanceof Map ? Array.from(part) : part))

test('after any writes, just the subscribers whose value changed are called, in the order they subscribed', () => {
  const reader = fc.tuple(
    fc.constantFrom('path', 'path', 'picking', ...Object.keys(READERS)),
    fc.constantFrom(...PATHS),
    fc.constantFrom(1, 1, 1, 20),
    fc.constantFrom('listener', 'listener', 'listener', 'effect'),
  )
  const step = fc.tuple(fc.constantFrom('peek', 'stop', ...Object.keys(WRITES)), small, small)
  const batches = fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { minLength: 4, maxLength: 12 })
  const property = fc.property(
    fc.array(reader, { minLength: 4, maxLength: 12 }),
    batches,
    (kinds, rounds) => {
      const store = busyStore(initialState())
      const calls = []
      let readers = kinds
        .flatMap((kind) => times(kind[2], () => kind))
        .map(([kind, path, , way], id) => {
          const [readable, model] = READERS[kind](store, path)
          let last
          function hear(value) {
            // An effect may also run for a value that came back within a batch.
            if (way === 'listener' || text(value) !== last) calls.push(`${id} ${text(value)}`)
            last = text(value)
          }
          const stop = way === 'effect' ? effect(() => hear(readable.get())) : readable.subscribe(hear)
          return { id, readable, model, stop }
        })

      function take([name, a, b]) {
        const chosen = readers[(a * 4 + b) % readers.length]
        if (name === 'peek') readers.forEach(({ readable }) => readable.get())
        else if (name === 'stop') {
          chosen?.stop()
          readers = readers.filter((each) => each !== chosen)
        } else WRITES[name](store, a, b)
      }
      for (const steps of rounds) {
        const before = store.get()
        calls.length = 0
        if (steps.length === 1) take(steps[0])
        else batch(() => steps.forEach(take))
        const changed = readers.filter(({ model }) => text(model(before)) !== text(model(store.get())))
        expect(calls).toEqual(changed.map(({ id, model }) => `${id} ${text(model(store.get()))}`))
      }
    },
  )
  checkProperty(property, 60)
})

test('a write to one row does not read the paths of the others', () => {
  const reads = vi.fn()
  class Row extends record('Row', { n: field() }) {
    get label() {
      reads()
      return `#${String(this.n)}`
    }
  }
  const store = busyStore({ rows: times(50, (n) => Row.of(n)), page: 0 })
  const heard = times(50, (at) => listen(store.at('rows', at, 'label')))
  reads.mockClear()
  store.at('rows', 30, 'n').set(-1)
  store.set({ ...store.get(), page: 1 })
  expect([heard.flat(), reads.mock.calls.length]).toEqual([['#-1'], 1])
})

test.each([
  ['a map', (entries) => new FrozenMap(entries)],
  ['a sorted map', (entries) => new SortedMap(entries)],
])("the keys 1 and '1' are two paths in %s, and one in an object", (_, make) => {
  const store = busyStore({ map: make([]), object: {} })
  const heard = ['map', 'object'].flatMap((name) => [1, '1', 1n].map((key) => listen(store.at(name, key))))
  store.update((draft) => void (draft.map.set(1, 'a'), (draft.object[1] = 'b')))
  expect(heard).toEqual([['a'], [], [], ['b'], ['b'], ['b']])
})

test("a listener's write reaches later listeners in the same round, and earlier ones in the next", () => {
  const store = busyStore([0, 0, 0, 0])
  const calls = []
  times(4, (at) =>
    store.at(at).subscribe((n) => {
      if (!n) return
      calls.push(at)
      if (at === 1) store.set([1, 1, 1, 1])
    }),
  )
  store.set([0, 1, 0, 1])
  expect(calls).toEqual([1, 2, 3, 0])
})

test('a listener that throws stops no other, and the first error comes out of the write', () => {
  const store = busyStore([0, 0, 0])
  const calls = []
  times(3, (at) =>
    store.at(at).subscribe((n) => {
      if (n) calls.push(at)
      if (n && at < 2) throw new Error(`listener ${at}`)
    }),
  )
  expect([errorOf(() => store.set([1, 1, 1])).message, calls]).toEqual(['listener 0', [0, 1, 2]])
})

test('a selector beneath a path throws only from writes to that path, and recovers', () => {
  const store = busyStore({ text: '1', page: 0 })
  const heard = listen(store.at('text').select(JSON.parse))
  expect(() => store.at('text').set('{')).toThrow(SyntaxError)
  store.at('page').set(1)
  batch(() => ['2', '{'].forEach(store.at('text').set))
  store.at('text').set('3')
  expect(heard).toEqual([3])
})

test('one whose first call throws is not subscribed', () => {
  const store = busyStore({ n: 0 })
  const listener = vi.fn(() => JSON.parse('{'))
  expect(() => store.at('n').subscribe(listener)).toThrow(SyntaxError)
  store.at('n').set(1)
  expect(listener).toHaveBeenCalledTimes(1)
})

test.each([
  ['a store', (store) => store, { n: 0 }],
  ['a path', (store) => store.at('n'), 0],
  ['a selection', (store) => store.select(({ n }) => n), 0],
])('one who subscribes to %s in a batch hears of its return to the start', (_, readableOf, start) => {
  const store = busyStore({ n: 0 })
  const readable = readableOf(store)
  readable.subscribe(() => {})
  const heard = batch(() => {
    store.set({ n: 1 })
    const list = listen(readable)
    store.set({ n: 0 })
    return list
  })
  expect(heard).toEqual([start])
})

test('a selector that begins to read another store follows it, even if its result was the same', () => {
  const [store, other] = [busyStore({ isOn: false, clock: 0 }), createStore(0)]
  const heard = times(20, () => listen(store.select(({ isOn }) => (isOn ? other.get() : 0))))
  for (const clock of [1, 2, 3]) store.at('clock').set(clock)
  store.at('isOn').set(true)
  other.set(5)
  expect(heard).toEqual(times(20, () => [5]))
})

test('a path is collected with its key once nobody holds it or subscribes to it', async () => {
  const store = busyStore({ rows: new Map() })
  const [kept, stopped, read] = [1, 2, 3].map((id) => {
    const key = new (class Key {})()
    const path = store.at('rows', key)
    if (id === 3) path.get()
    else if (id === 2) path.subscribe(() => {})()
    else path.subscribe(() => {})
    return new WeakRef(key)
  })
  await collectGarbage()
  expect([!!kept.deref(), stopped.deref(), read.deref(), store.get().rows.size]).toEqual([
    true,
    undefined,
    undefined,
    0,
  ])
})

test("a family's path is kept while a selection of it has a subscriber, and freed after", async () => {
  const store = busyStore([1, 2, 3])
  const member = family((at) => store.at(at))
  const [first, second] = [1, 2].map((at) => new WeakRef(member(at)))
  member(1)
    .select(String)
    .subscribe(() => {})
  member(2)
    .select(String)
    .subscribe(() => {})()
  await collectGarbage()
  expect([first.deref() === member(1), second.deref()]).toEqual([true, undefined])
})

test('an effect does not come to depend on what it subscribes to', () => {
  const store = busyStore({ n: 0 })
  const readables = [store, store.at('n'), store.select(({ n }) => n), store.at('n').select(String)]
  const heard = []
  const run = vi.fn(() => void heard.push(...readables.map(listen)))
  effect(run)
  store.at('n').set(1)
  expect([run.mock.calls.length, heard]).toEqual([1, [[{ n: 1 }], [1], [1], ['1']]])
})
