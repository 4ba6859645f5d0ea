// Sharing never makes one object of two: it puts no part in a new place while that still stands in its old one.
import { share } from '@selfsame/equality'
import { freeze, produce } from '@selfsame/records'
import { Registry } from '@selfsame/registry'
import { computed, createStore } from '@selfsame/selectors'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { objectsIn } from './plans.js'

/** The objects that stand in more than one place. */
function repeatsIn(value) {
  const seen = new Set()
  return objectsIn(value).filter((object) => seen.has(object) || !seen.add(object))
}

// So few kinds of row that most are equal to others, whole or in part.
const row = (n) => ({ name: n % 3 ? '' : 'Bo', tags: n % 2 ? [] : [{ at: new Date(0) }] })
const rows = fc.array(fc.nat(5), { maxLength: 9 })

function stateOf([todo, done, byKey]) {
  return {
    id: 1,
    todo: todo.map(row),
    done: done.map(row),
    byName: Object.fromEntries(byKey.map((n, at) => [`row${at}`, row(n)])),
    byId: new Map(byKey.map((n, at) => [at, row(n)])),
    members: new Set(byKey.map((n, at) => ({ at, row: row(n) }))),
    editing: row(0),
  }
}

const firstKeyOf = (object) => Object.keys(object)[0]

// Each takes a row out of a state, or makes one. None leaves the row where it was.
const SOURCES = [
  (state, n) => row(n),
  (state, n) => freeze(row(n)),
  (state, n) => state.todo.splice(n, 1)[0],
  (state) => state.done.shift(),
  (state, n) => state.todo[n] && { ...state.todo.splice(n, 1)[0] },
  (state, n) => state.todo[n] && { ...state.todo.splice(n, 1)[0], name: 'Cy' },
  (state, n) => replaced(state.todo, n, row(n)),
  (state, n) => replaced(state, 'editing', row(n)),
  (state, n) => replaced(state.byName, firstKeyOf(state.byName), row(n)),
  (state, n) => [state.byId.get(n), state.byId.set(n, row(n))][0],
  (state, n) => [state.byId.get(n), state.byId.delete(n)][0],
  (state, n) => [state.done[0], (state.done = state.done.slice(1).concat(row(n)))][0],
]

function replaced(container, key, value) {
  const old = container[key]
  if (old) container[key] = value
  return old
}

const TARGETS = [
  (state, item) => state.todo.push(item),
  (state, item) => state.todo.unshift(item),
  (state, item, n) => state.todo.splice(n, n % 2, item),
  (state, item) => (state.todo = [item, ...state.todo]),
  (state, item) => (state.done = [...state.done, item]),
  (state, item) => state.done.reverse().push(item),
  (state, item) => (state.editing = item),
  (state, item, n) => (state.byName[`row${n}`] = item),
  (state, item, n) => state.byId.set(n, item),
  () => {},
]

const steps = fc.array(
  fc.tuple(fc.nat(SOURCES.length - 1), fc.nat(TARGETS.length - 1), fc.nat(5), fc.nat(5)),
  {
    minLength: 1,
    maxLength: 4,
  },
)

function run(state, list) {
  for (const [source, target, from, to] of list) {
    const item = SOURCES[source](state, from)
    if (item) TARGETS[target](state, item, to)
  }
  return state
}

/** A state's containers copied, with the very same rows in them. */
function opened(state) {
  const { todo, done, byName, byId, members } = state
  return {
    ...state,
    todo: [...todo],
    done: [...done],
    byName: { ...byName },
    byId: new Map(byId),
    members: new Set(members),
  }
}

function written(start, write) {
  const store = createStore(start)
  write(store)
  return store.get()
}

const WRITES = {
  share: (start, list) => share(start, run(opened(start), list)),
  'share, of a refetch': (start, list) => share(start, structuredClone(run(opened(start), list))),
  set: (start, list) => written(start, (store) => store.set(run(opened(store.get()), list))),
  'set, of a refetch': (start, list) =>
    written(start, (store) => store.set(structuredClone(run(opened(start), list)))),
  'set, on a path': (start, list) =>
    written({ start }, (store) => store.at('start').set(run(opened(store.get().start), list))).start,
  update: (start, list) => written(start, (store) => store.update((draft) => void run(draft, list))),
  produce: (start, list) => produce(start, (draft) => void run(draft, list)),
  "a registry's set"(start, list) {
    const registry = new Registry({ key: (state) => state.id })
    return registry.set(run(opened(registry.add(start)), list))
  },
  'a derived value'(start, list) {
    const source = createStore([])
    const derived = computed(() => run(opened(structuredClone(start)), source.get()))
    derived.get()
    source.set(list)
    return derived.get()
  },
}

describe.each(Object.entries(WRITES))('%s', (_, write) => {
  test('keeps equal rows, and their parts, apart', () => {
    checkProperty(
      fc.property(fc.tuple(rows, rows, rows), steps, (start, list) => {
        const result = write(stateOf(start), list)
        expect(structuredClone(result)).toEqual(structuredClone(run(stateOf(start), list)))
        expect(repeatsIn(result)).toEqual([])
      }),
      250,
    )
  })
})

const blank = () => ({ name: '', tags: [] })

test.each([
  ['set, at the end', (store) => store.set([...store.get(), blank()])],
  ['set, at the top', (store) => store.set([blank(), ...store.get()])],
  ['set, refetched', (store) => store.set([blank(), blank()])],
  ['push', (store) => store.update((list) => void list.push(blank()))],
  ['unshift', (store) => store.update((list) => void list.unshift(blank()))],
  ['a path', (store) => store.at(1).set(blank())],
])('typing in one of two blank rows leaves the other blank: %s', (_, addRow) => {
  const store = createStore([blank()])
  const [first] = store.get()
  addRow(store)
  const [, second] = store.get()
  expect([store.get().includes(first), repeatsIn(store.get())]).toEqual([true, []])
  store.set(store.get().map((each) => (each === second ? { name: 'Bo', tags: [] } : each)))
  expect(store.get().map(({ name }) => name)).toEqual(['', 'Bo'])
})

test('a row that is duplicated by spreading its draft is another object', () => {
  const [first, second] = produce(freeze([{ name: '' }]), (list) => void list.push({ ...list[0] }))
  expect(second).not.toBe(first)
})

test.each([1, 5000])('a row that is deselected does not also become a new equal row, among %i', (length) => {
  const list = freeze(Array.from({ length }, (_, n) => ({ name: n ? `row ${n}` : '' })))
  const previous = freeze({ list, selected: list[0], added: [] })
  const added = [{ name: '' }]
  expect(share(previous, { list, selected: null, added }).added[0]).toBe(added[0])
  expect(share(previous, { list: structuredClone(list), selected: null, added }).added[0]).toBe(added[0])
  const edited = produce(previous, (draft) => {
    delete draft.selected
    draft.added.push({ name: '' })
  })
  expect(edited.added[0]).not.toBe(list[0])
})

test('removing one of two equal rows keeps the other', () => {
  const [first, second] = [blank(), blank()]
  expect(share([first, second], [second])[0]).toBe(second)
})

test('a row that is also selected stays one object through a refetch that reverses its list', () => {
  const list = Array.from({ length: 20 }, (_, id) => ({ id }))
  const result = share(
    { list, selected: list[0] },
    structuredClone({ list: list.toReversed(), selected: list[0] }),
  )
  expect([result.list.at(-1) === list[0], result.selected === list[0]]).toEqual([true, true])
})
