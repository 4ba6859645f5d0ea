import { Registry } from '@selfsame/registry'
import { batch, createHistory, createStore, effect } from '@selfsame/selectors'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'

/** The same list of nodes, kept in each kind of source. */
const SOURCES = {
  store(nodes) {
    const store = createStore(nodes)
    return { source: store, get: store.get, set: store.set }
  },
  path(nodes) {
    const path = createStore({ document: { nodes }, zoom: 1 }).at('document', 'nodes')
    return { source: path, get: path.get, set: path.set }
  },
  registry(nodes) {
    const registry = new Registry({ key: (node) => node.id })
    registry.replaceAll(nodes)
    return { source: registry, get: () => [...registry], set: (next) => registry.replaceAll(next) }
  },
}

describe.each(Object.keys(SOURCES))('on a %s', (kind) => {
  function diagram(options) {
    const { source, get, set } = SOURCES[kind](['a', 'b', 'c'].map((id) => ({ id, x: 0 })))
    return {
      history: createHistory(source, options),
      get,
      set,
      node: (id) => get().find((node) => node.id === id),
      ids: () => get().reduce((text, node) => text + node.id, ''),
      edit: (id, fields) => set(get().map((node) => (node.id === id ? { ...node, ...fields } : node))),
      add: (id) => set([...get(), { id, x: 0 }]),
      remove: (id) => set(get().filter((node) => node.id !== id)),
    }
  }

  test('a drag of 1,200 moves is one step, and evicts no other', () => {
    const { history, edit, node } = diagram({ limit: 2 })
    edit('b', { x: 1 })
    const start = node('a')
    const drag = history.begin('Move')
    for (let x = 1; x <= 1200; x++) edit('a', { x })
    drag.end()
    expect(history.steps.get()).toEqual({ undo: ['Move', undefined], redo: [] })
    history.undo()
    expect(node('a')).toBe(start)
    expect(history.steps.get()).toEqual({ undo: [undefined], redo: ['Move'] })
    history.redo()
    expect([node('a').x, history.steps.get().undo[0]]).toEqual([1200, 'Move'])
  })

  test('a gesture lets go of the states between its first and its last', async () => {
    const { history, edit, node } = diagram()
    const drag = history.begin()
    edit('a', { x: 1 })
    const between = new WeakRef(node('a'))
    for (const x of [2, 3, 4]) edit('a', { x })
    await collectGarbage()
    expect(between.deref()).toBeUndefined()
    drag.end()
  })

  test('mergeWithin joins nothing to a gesture', () => {
    const { history, edit } = diagram({ mergeWithin: Infinity })
    edit('a', { x: 1 })
    const drag = history.begin('Move')
    edit('a', { x: 2 })
    drag.end()
    edit('a', { x: 3 })
    expect(history.steps.get().undo).toEqual([undefined, 'Move', undefined])
  })

  test('cancel takes the writes back, leaves no step, and keeps the redo steps', () => {
    const { history, edit, remove, node, ids } = diagram()
    edit('c', { x: 1 })
    history.undo()
    const start = node('a')
    const drag = history.begin('Move')
    edit('a', { x: 5 })
    history.ignore(() => edit('c', { selected: true }))
    remove('b')
    expect(history.steps.get()).toEqual({ undo: ['Move'], redo: [] })
    drag.cancel()
    expect([node('a') === start, ids(), node('c').selected]).toEqual([true, 'abc', true])
    expect(history.steps.get()).toEqual({ undo: [], redo: [undefined] })
  })

  test('a gesture that ends where it began is no step, and keeps the redo steps', () => {
    const { history, edit, get, set } = diagram()
    edit('c', { x: 1 })
    history.undo()
    history.begin('Click').end()
    const drag = history.begin('Move')
    for (const x of [1, 2, 0]) edit('a', { x })
    set([...get()].reverse())
    set([...get()].reverse())
    drag.end()
    expect(history.steps.get()).toEqual({ undo: [], redo: [undefined] })
  })

  test('undo ends an open gesture first, whose handle then does nothing', () => {
    const { history, edit, node } = diagram()
    const drag = history.begin('Move')
    edit('a', { x: 1 })
    edit('a', { x: 2 })
    expect([history.canUndo.get(), history.undo(), node('a').x]).toEqual([true, true, 0])
    const next = history.begin('Next')
    edit('a', { x: 3 })
    drag.cancel()
    drag.end()
    edit('a', { x: 4 })
    next.end()
    expect([node('a').x, history.steps.get().undo]).toEqual([4, ['Next']])
  })

  test('a begin inside a gesture joins it', () => {
    const { history, edit } = diagram()
    const outer = history.begin('Paste')
    const inner = history.begin('Add')
    edit('a', { x: 1 })
    inner.end()
    inner.end()
    edit('b', { x: 1 })
    outer.end()
    expect(history.steps.get().undo).toEqual(['Paste'])
  })

  test('an ignored write is no step, keeps the redo steps, and outlives undo and redo', () => {
    const { history, edit, node } = diagram()
    expect(history.ignore(() => [edit('a', { width: 80 }), 'done'][1])).toBe('done')
    expect(history.canUndo.get()).toBe(false)
    edit('a', { x: 1 })
    history.undo()
    history.ignore(() => edit('a', { selected: true }))
    expect(history.redo()).toBe(true)
    expect(node('a')).toEqual({ id: 'a', x: 1, width: 80, selected: true })
    history.undo()
    expect(node('a')).toEqual({ id: 'a', x: 0, width: 80, selected: true })
  })

  test('a node that was added and then measured goes, and comes back measured', () => {
    const { history, add, edit, node, ids } = diagram()
    add('d')
    history.ignore(() => edit('d', { width: 80 }))
    history.undo()
    expect(ids()).toBe('abc')
    history.redo()
    expect(node('d')).toEqual({ id: 'd', x: 0, width: 80 })
  })

  test('a field that an ignored write has set since stays', () => {
    const { history, edit, node } = diagram()
    edit('a', { x: 1, y: 1, z: 1 })
    history.ignore(() => edit('a', { x: 2, y: 2 }))
    history.undo()
    expect(node('a')).toEqual({ id: 'a', x: 2, y: 2 })
  })

  test('a step that has been overwritten whole still moves to the redo steps', () => {
    const { history, edit, node } = diagram()
    edit('a', { x: 1 })
    history.ignore(() => edit('a', { x: 2 }))
    expect([history.undo(), history.redo(), node('a').x, history.canUndo.get()]).toEqual([
      true,
      true,
      2,
      true,
    ])
  })

  test('writes that are ignored in the middle of a gesture stay', () => {
    const { history, edit, add, get } = diagram()
    const drag = history.begin()
    edit('a', { x: 1 })
    history.ignore(() => [edit('a', { selected: true }), add('d')])
    edit('a', { x: 2 })
    drag.end()
    history.undo()
    expect([get()[0], get().length]).toEqual([{ id: 'a', x: 0, selected: true }, 4])
  })

  test('a removed node returns to its place, though its neighbours have changed', () => {
    const { history, remove, add, ids } = diagram()
    remove('c')
    history.ignore(() => [remove('b'), add('d')])
    history.undo()
    expect(ids()).toBe('acd')
  })

  test('undo neither revives what an ignored write removed, nor doubles what one added', () => {
    const { history, edit, remove, add, ids } = diagram()
    batch(() => [edit('b', { x: 1 }), remove('a')])
    history.ignore(() => [remove('b'), add('a')])
    history.undo()
    expect(ids()).toBe('ca')
  })

  test('a move is undone around what an ignored write added', () => {
    const { history, get, set, add, ids } = diagram()
    set([...get().slice(1), get()[0]])
    history.ignore(() => add('d'))
    history.undo()
    expect(ids()).toBe('abcd')
  })

  test('an ignored move of the same node outlives undo and redo', () => {
    const { history, get, set } = diagram()
    const order = () =>
      get()
        .map(({ id }) => id)
        .join('')
    const arrange = (ids) => set(Array.from(ids, (id) => get().find((node) => node.id === id) ?? { id }))
    history.ignore(() => arrange('abcdef'))
    arrange('bcadef')
    history.ignore(() => arrange('bcdefa'))
    arrange('bacdef')
    history.undo()
    expect(order()).toBe('bcdefa')
    history.undo()
    expect(order()).toBe('bcdefa')
    history.redo()
    history.redo()
    expect(order()).toBe('bacdef')
  })

  test('an ignored write in a batch leaves the writes around it one step', () => {
    const { history, edit, get } = diagram()
    batch(() => [edit('a', { x: 1 }), history.ignore(() => edit('b', { x: 1 })), edit('c', { x: 1 })])
    history.undo()
    expect([get().map((node) => node.x), history.canUndo.get()]).toEqual([[0, 1, 0], false])
  })

  test('after an ignored write throws, what it wrote stays ignored and recording goes on', () => {
    const { history, edit } = diagram()
    expect(() => history.ignore(() => [edit('a', { x: 1 }), JSON.parse('{')])).toThrow(SyntaxError)
    edit('b', { x: 1 })
    expect(history.steps.get().undo).toEqual([undefined])
  })

  test('clear forgets what an open gesture has written so far', () => {
    const { history, edit, node } = diagram()
    const drag = history.begin()
    edit('a', { x: 1 })
    history.clear()
    edit('a', { x: 2 })
    drag.cancel()
    expect(node('a').x).toBe(1)
  })
})

test("a write that is ignored inside a registry's transaction is left out of its step", () => {
  const { source: nodes } = SOURCES.registry([{ id: 'a' }])
  const history = createHistory(nodes)
  nodes.transaction(() => {
    nodes.set({ id: 'a', x: 1 })
    history.ignore(() => nodes.set({ id: 'a', x: 1, selected: true }))
    nodes.add({ id: 'b' })
  })
  history.undo()
  expect([...nodes]).toEqual([{ id: 'a', selected: true }])
})

test("a move that is ignored inside a registry's transaction outlives undo", () => {
  const registry = new Registry({ key: (item) => item.id })
  const arrange = (ids) => registry.replaceAll(Array.from(ids, (id) => ({ id })))
  arrange('abcdef')
  const history = createHistory(registry)
  arrange('bcadef')
  registry.transaction(() => history.ignore(() => arrange('bcdefa')))
  history.undo()
  expect([...registry.keys()].join('')).toBe('bcdefa')
})

test("a gesture that begins and ends inside a registry's transaction keeps its label", () => {
  const { source: nodes } = SOURCES.registry([])
  const history = createHistory(nodes)
  nodes.transaction(() => {
    const gesture = history.begin('Add')
    nodes.add({ id: 'a' })
    gesture.end()
  })
  expect(history.steps.get().undo).toEqual(['Add'])
})

test('what listeners write in answer to an ignored write is ignored too', () => {
  const store = createStore({ selected: [], count: 0 })
  store.subscribe(({ selected }) => store.at('count').set(selected.length))
  const history = createHistory(store)
  history.ignore(() => store.at('selected').set(['a']))
  expect([store.get().count, history.canUndo.get()]).toEqual([1, false])
})

test('a write that one history ignores is a step of another', () => {
  const store = createStore(0)
  const [one, other] = [createHistory(store), createHistory(store)]
  one.ignore(() => store.set(1))
  expect([one.canUndo.get(), other.canUndo.get()]).toEqual([false, true])
})

test('a gesture over several paths, one of whose parents goes, is one step', () => {
  const store = createStore({ a: { b: 1, c: 1 }, d: 1, zoom: 1 })
  const history = createHistory([store.at('a', 'b'), store.at('d')])
  const gesture = history.begin()
  store.at('a', 'b').set(2)
  store.at('d').set(2)
  store.at('zoom').set(2)
  store.at('a').set(null)
  gesture.end()
  history.undo()
  expect(store.get()).toEqual({ a: { b: 1, c: 1 }, d: 1, zoom: 2 })
})

test('a step whose place has gone since takes nothing back, and does not block the others', () => {
  const store = createStore({ user: { nickname: 'Al' } })
  const history = createHistory(store.at('user', 'nickname'))
  store.at('user').set({})
  store.at('user').set(null)
  expect([history.undo(), store.get()]).toEqual([true, { user: null }])
})

test('steps notifies only when the labels change', () => {
  const store = createStore(0)
  const heard = []
  const history = createHistory(store)
  const stop = effect(() => void heard.push(history.steps.get()))
  const drag = history.begin('Move')
  for (const x of [1, 2, 3]) store.set(x)
  drag.end()
  history.ignore(() => store.set(4))
  stop()
  expect(heard).toEqual([
    { undo: [], redo: [] },
    { undo: ['Move'], redo: [] },
  ])
})

test('a mistaken argument to begin or ignore is refused', () => {
  const { begin, ignore } = createHistory(createStore(0))
  expect(errorOf(() => begin(() => {})).message).toMatch("begin's label must be a string")
  expect(errorOf(() => ignore()).message).toMatch("ignore's argument must be a function")
})

test("a registry's keys may be objects, and a key that is deleted and added again is one entity", () => {
  const seats = new Registry({ key: (seat) => seat.at })
  seats.replaceAll([{ at: 'aisle' }, { at: [1, 'A'], n: 0 }, { at: [1, 'B'] }])
  const history = createHistory(seats)
  batch(() => [seats.delete('aisle'), seats.delete([1, 'A']), seats.add({ at: [1, 'A'], n: 1 })])
  history.ignore(() => seats.set({ at: [1, 'A'], n: 1, isHovered: true }))
  history.undo()
  expect([...seats]).toEqual([{ at: 'aisle' }, { at: [1, 'A'], n: 0, isHovered: true }, { at: [1, 'B'] }])
})

test('an undo that needs a unique key which an ignored write took changes nothing, and can be tried again', () => {
  const users = new Registry({
    key: (user) => user.id,
    indexes: { name: { by: (user) => user.name, unique: true } },
  })
  users.add({ id: 1, name: 'Ann' })
  const history = createHistory(users)
  users.delete(1)
  history.ignore(() => users.add({ id: 2, name: 'Ann' }))
  expect([errorOf(history.undo).code, [...users.keys()]]).toEqual(['duplicate-key', [2]])
  history.ignore(() => users.set({ id: 2, name: 'Bo' }))
  expect([history.undo(), [...users.keys()]]).toEqual([true, [1, 2]])
})
