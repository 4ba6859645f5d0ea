// What the panel shows is tested in a browser, in tests/devtools.
import { inspect } from '@selfsame/devtools'
import { memoize } from '@selfsame/memo'
import { Registry } from '@selfsame/registry'
import {
  batch,
  computed,
  createHistory,
  createSelector,
  createStore,
  effect,
  reactive,
} from '@selfsame/selectors'
import { checkProperty, collectGarbage, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'

function inspecting(sources) {
  const stop = inspect(sources)
  onTestFinished(stop)
  return stop
}

/** A small program that logs all that it can observe. */
function createProgram() {
  const log = []
  const store = createStore({ count: 0, tags: new Set() })
  const rows = new Registry({ key: (row) => row.id })
  const logged = (name, compute) => computed(() => (log.push(name), compute()))
  const parity = logged('parity', () => ({ isOdd: store.get().count % 2 === 1 }))
  const unwatched = logged('unwatched', () => store.get().count)
  const size = logged('size', () => reactive(rows).size)
  const double = memoize(({ number }) => number * 2, { maxSize: 2 })
  const tags = createSelector([(state) => state.tags], (set) => [...set])
  const history = createHistory([store, rows])
  parity.subscribe((value) => log.push(value))
  rows.subscribe((changes) => log.push(changes))
  effect(() => void log.push(size.get()))

  const actions = {
    count: (number) => store.at('count').set(number),
    tag: (number) => store.update((draft) => void draft.tags.add(number)),
    put: (id) => rows.set({ id, count: store.get().count }),
    add: (id) => rows.add({ id }),
    drop: (id) => rows.delete(id),
    both: (number) => batch(() => [actions.count(number), actions.put(number)]),
    fail: (id) => rows.transaction(() => [rows.set({ id, isLost: true }), rows.add({ id })]),
    call: (number) => [double({ number }), double.stats(), tags(store.get()), tags.recomputations()],
    undo: () => history.undo(),
  }
  function run([name, number]) {
    try {
      log.push(actions[name](number))
    } catch (error) {
      log.push(error.message)
    }
    log.push(store.get(), [...rows])
  }
  return {
    log,
    actions,
    run,
    sources: { store, count: store.at('count'), rows, parity, unwatched, size, double, tags },
  }
}

test('inspecting changes no result, no notification and no count of runs', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(createProgram().actions)), fc.nat(4))
  checkProperty(
    fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
      const plain = createProgram()
      steps.forEach(plain.run)
      const watched = createProgram()
      const stop = inspect(watched.sources)
      steps.forEach(watched.run)
      stop()
      expect(watched.log).toEqual(plain.log)
    }),
    30,
  )
})

test('a derived value that throws does not make a write throw', () => {
  const store = createStore(0)
  const fragile = computed(() => store.get() && JSON.parse('{'))
  onTestFinished(effect(() => void errorOf(() => [fragile.get(), JSON.parse('{')])))
  inspecting({ store, fragile })
  store.set(1)
  expect(store.get()).toBe(1)
})

test('an effect that inspects, or writes to what is inspected, does not come to depend on it', () => {
  const store = createStore(0)
  let runs = 0
  onTestFinished(
    effect(() => {
      runs++
      inspecting({ store })
      store.set(1)
    }),
  )
  store.set(2)
  expect(runs).toBe(1)
})

test("the engine's limit on stack frames is left as it was", () => {
  const store = createStore(0)
  const limit = Error.stackTraceLimit
  inspecting({ store })
  store.set(1)
  expect(Error.stackTraceLimit).toBe(limit)
})

/** Inspects a program, runs it, and gives weak references to its sources and to values that they once held. */
function inspectAndDrop() {
  const { sources, run } = createProgram()
  const stop = inspect(sources)
  const refs = Object.values(sources).map((source) => new WeakRef(source))
  for (const name of ['both', 'tag', 'call', 'put']) {
    run([name, 1])
    refs.push(
      new WeakRef(sources.store.get()),
      new WeakRef(sources.rows.get(1)),
      new WeakRef(sources.parity.get()),
    )
  }
  return { stop, refs }
}

test.for([false, true])(
  'stop lets go of the sources and their past (others are inspected: %s)',
  async (hasOthers) => {
    if (hasOthers) inspecting({ other: createStore(0) })
    const { stop, refs } = inspectAndDrop()
    stop()
    await collectGarbage()
    expect(refs.filter((ref) => ref.deref()).length).toBe(0)
    // It is still held here, and may be called again.
    stop()
  },
)

test('the timeline lets go of old states and rows', async () => {
  const store = createStore({ count: 0 })
  const rows = new Registry({ key: (row) => row.id })
  inspecting({ store, rows })
  const refs = [new WeakRef(store.get()), new WeakRef(rows.add({ id: 1, count: 0 }))]
  const write = (count) => batch(() => void [store.set({ count }), rows.set({ id: 1, count })])
  write(1)
  await collectGarbage()
  expect(refs.filter((ref) => ref.deref()).length).toBe(2)
  for (let count = 2; count < 300; count++) write(count)
  await collectGarbage()
  expect(refs.filter((ref) => ref.deref()).length).toBe(0)
})

function ownReadable() {
  const listeners = new Set()
  function subscribe(listener) {
    listeners.add(listener)
    listener(0)
    return () => listeners.delete(listener)
  }
  return { listeners, get: () => 0, subscribe }
}

test('a source takes the place of an earlier one of its name, whose stop then leaves it alone', () => {
  const [first, second] = [ownReadable(), ownReadable()]
  const stopFirst = inspecting({ clock: first })
  const stopSecond = inspecting({ clock: second })
  expect(first.listeners.size).toBe(0)
  stopFirst()
  expect(second.listeners.size).toBe(1)
  stopSecond()
  expect(second.listeners.size).toBe(0)
})

test('what cannot be inspected is named, and nothing beside it is followed', () => {
  const clock = ownReadable()
  const error = errorOf(() => inspect({ clock, total: 12 }))
  expect(error).toMatchObject({ code: 'invalid-argument', path: ['total'] })
  expect(clock.listeners.size).toBe(0)
})

test('a source with no name is refused, with the way to give it one', () => {
  for (const given of [createStore(0), [createStore(0)], undefined]) {
    expect(() => inspect(given)).toThrow('such as { store }')
  }
})
