import { Registry } from '@selfsame/registry'
import { batch, computed, createHistory, createStore, effect, reactive } from '@selfsame/selectors'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { afterEach, describe, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

function shapesOf(...ids) {
  const shapes = new Registry({
    key: (shape) => shape.id,
    indexes: { name: { by: (shape) => shape.name, unique: true }, layer: (shape) => shape.layer },
  })
  shapes.replaceAll(ids.map((id) => ({ id, name: `shape ${id}`, layer: 0 })))
  return shapes
}

function stepsIn(history) {
  let steps = 0
  while (history.undo()) steps++
  return steps
}

describe('steps', () => {
  test('undo and redo restore the very references, and say whether there was a step', () => {
    const store = createStore({ a: [], b: [] })
    const { undo, redo } = createHistory(store)
    const first = store.get()
    store.at('a').set([1])
    const last = store.get()
    expect([redo(), undo(), store.get() === first, undo()]).toEqual([false, true, true, false])
    expect([redo(), store.get() === last]).toEqual([true, true])
  })

  test('a batch or a transaction is one step over all sources, and a failed or empty one is none', () => {
    const [store, shapes] = [createStore(0), shapesOf(1)]
    const history = createHistory([store, shapes])
    batch(() => [store.set(1), shapes.delete(1), store.set(2)])
    shapes.transaction(() => [shapes.add({ id: 2 }), store.set(3), shapes.add({ id: 3 })])
    expect(() => shapes.transaction(() => [shapes.delete(2), shapes.add({ id: 3 })])).toThrow('already')
    shapes.transaction(() => [shapes.add({ id: 4 }), shapes.delete(4)])
    store.set(3)
    history.undo()
    expect([store.get(), shapes.size]).toEqual([2, 0])
    expect([stepsIn(history), store.get(), [...shapes.keys()]]).toEqual([1, 0, [1]])
  })

  test('a new write drops the redo steps', () => {
    const store = createStore(0)
    const history = createHistory([store])
    store.set(1)
    history.undo()
    store.set(2)
    expect([history.canRedo.get(), history.redo(), store.get()]).toEqual([false, false, 2])
  })

  test.each([
    [undefined, 1000],
    [2, 2],
    [0, 0],
    [Infinity, 1100],
  ])('a limit of %s keeps the last %i steps', (limit, kept) => {
    const store = createStore(0)
    const history = createHistory([store], { limit })
    for (let count = 1; count <= 1100; count++) store.set(count)
    expect([stepsIn(history), store.get()]).toEqual([kept, 1100 - kept])
  })

  test('writes less than mergeWithin apart are one step, but never across an undo', () => {
    vi.useFakeTimers()
    const text = createStore('')
    const history = createHistory([text], { mergeWithin: 500 })
    for (const [wait, next] of Object.entries({ 0: 'a', 498: 'ab', 499: 'abc', 500: 'abc d' })) {
      vi.advanceTimersByTime(Number(wait))
      text.set(next)
    }
    history.undo()
    text.set('abc e')
    history.undo()
    expect([text.get(), stepsIn(history), text.get()]).toEqual(['abc', 1, ''])
  })

  test('merged writes that end where they began are no step, and leave the one before alone', () => {
    vi.useFakeTimers()
    const text = createStore('')
    const history = createHistory([text], { mergeWithin: 500 })
    text.set('a')
    vi.advanceTimersByTime(1000)
    for (const next of ['ab', 'a', 'ac']) text.set(next)
    history.undo()
    expect([text.get(), stepsIn(history)]).toEqual(['a', 1])
  })

  test('canUndo and canRedo notify once for each change, and are right inside a batch', () => {
    const shapes = shapesOf()
    const history = createHistory([shapes])
    const heard = []
    effect(() => void heard.push([history.canUndo.get(), history.canRedo.get()].join()))
    shapes.add({ id: 1 })
    history.undo()
    const inside = batch(() => [shapes.add({ id: 2 }), history.canUndo.get(), history.canRedo.get()])
    history.clear()
    expect(inside.slice(1)).toEqual([true, false])
    expect(heard).toEqual(['false,false', 'true,false', 'false,true', 'true,false', 'false,false'])
  })

  test('an undo inside a batch takes back the writes before it, and those after it are a new step', () => {
    const store = createStore(0)
    const history = createHistory([store])
    store.set(1)
    batch(() => [store.set(2), history.undo(), store.set(3)])
    history.undo()
    expect([store.get(), stepsIn(history)]).toEqual([1, 1])
  })

  test('after clear it goes on recording, and after stop it does not', () => {
    const [store, shapes] = [createStore(0), shapesOf(1)]
    const history = createHistory([store, shapes])
    store.set(1)
    history.clear()
    store.set(2)
    expect([stepsIn(history), store.get()]).toEqual([1, 1])
    history.stop()
    store.set(3)
    shapes.clear()
    expect([history.canUndo.get(), history.undo(), history.redo()]).toEqual([false, false, false])
  })

  test('a step past the limit can be collected', async () => {
    const shapes = shapesOf(1, 2)
    const history = createHistory([shapes], { limit: 1 })
    const first = new WeakRef(shapes.get(1))
    shapes.delete(1)
    shapes.delete(2)
    await collectGarbage()
    expect([first.deref(), history.undo()]).toEqual([undefined, true])
  })
})

describe('paths', () => {
  test('the rest of the state is neither recorded nor restored', () => {
    const store = createStore({ document: { title: 'a' }, zoom: 1 })
    const history = createHistory([store.at('document')])
    const { document } = store.get()
    store.set({ document: { title: 'b' }, zoom: 2 })
    history.undo()
    store.at('zoom').set(3)
    expect([store.get().document === document, store.get().zoom]).toEqual([true, 3])
    expect([history.canUndo.get(), history.canRedo.get()]).toEqual([false, true])
  })

  test('with the rest unchanged, the whole state gets its reference back', () => {
    const store = createStore({ a: { b: [1] }, c: [2] })
    const history = createHistory([store.at('a', 'b'), store.at('c')])
    const first = store.get()
    store.set({ a: { b: [3] }, c: [4] })
    store.at('c').set([5])
    stepsIn(history)
    expect(store.get()).toBe(first)
  })

  test.each([
    ['a key that was added', { a: {} }, ['a', 'b'], { a: { b: 1 } }],
    ['a key that was set to undefined', { a: {} }, ['a', 'b'], { a: { b: undefined } }],
    ['an entry that was deleted', new Map([[[1], 'x']]), [[1]], new Map()],
    ['a parent that became null', { a: { b: 1, c: 2 } }, ['a', 'b'], { a: null }],
    ['a list that got too short', { rows: [1, 2, 3] }, ['rows', 2], { rows: [] }],
  ])('%s is undone and redone', (_, first, path, last) => {
    const store = createStore(first)
    const history = createHistory([store.at(...path)])
    const before = store.get()
    store.set(last)
    const after = store.get()
    expect([history.undo(), store.get() === before]).toEqual([true, true])
    expect([history.redo(), store.get() === after]).toEqual([true, true])
  })
})

describe('registries', () => {
  test('a deleted entity comes back in its place, and listeners are told of the order', () => {
    const shapes = shapesOf(1, 2, 3)
    const history = createHistory([shapes])
    const layer = computed(() => reactive(shapes).where('layer', 0))
    const before = layer.get()
    shapes.delete(2)
    expect(layer.get().length).toBe(2)
    const listener = vi.fn()
    shapes.subscribe(listener)
    history.undo()
    expect(layer.get().map((shape, at) => shape === before[at])).toEqual([true, true, true])
    expect(listener.mock.calls).toEqual([[[{ type: 'add', key: 2, value: before[1] }, { type: 'reorder' }]]])
  })

  test('undoing a clear of many entities restores their order', () => {
    const ids = Array.from({ length: 5000 }, (_, at) => (at * 7919) % 5000)
    const shapes = shapesOf(...ids)
    const history = createHistory([shapes])
    shapes.clear()
    history.undo()
    expect([...shapes.keys()].join()).toBe(ids.join())
  })

  test('an undo that fails changes no source, tells nobody, and can be tried again', () => {
    let isBroken = false
    const fragile = new Registry({ key: (n) => n, indexes: { n: (n) => (isBroken ? JSON.parse('{') : n) } })
    const [store, shapes] = [createStore(0), shapesOf(1, 2)]
    fragile.add(1)
    const history = createHistory([store, shapes, fragile])
    batch(() => [store.set(1), shapes.delete(1), fragile.delete(1)])
    const listener = vi.fn()
    shapes.subscribe(listener)
    store.subscribe(listener)
    isBroken = true
    expect(errorOf(history.undo).code).toBe('failed-index')
    expect([store.get(), shapes.size, listener.mock.calls.length, history.canRedo.get()]).toEqual([
      1,
      1,
      1,
      false,
    ])
    isBroken = false
    expect([history.undo(), store.get(), [...shapes.keys()], fragile.size]).toEqual([true, 0, [1, 2], 1])
  })

  test('a listener sees every source restored, and its error does not take the undo back', () => {
    const [left, right] = [shapesOf(1), shapesOf(1)]
    const history = createHistory([left, right])
    batch(() => [left.clear(), right.clear()])
    const seen = []
    for (const shapes of [left, right]) {
      shapes.subscribe(() => {
        seen.push(left.size + right.size)
        throw new RangeError('listener')
      })
    }
    expect(history.undo).toThrow(RangeError)
    expect([seen, left.size, right.size, history.canRedo.get()]).toEqual([[2, 2], 1, 1, true])
  })

  test('an undo inside a transaction or a recipe is refused', () => {
    const [store, shapes] = [createStore({ n: 0 }), shapesOf(1)]
    const history = createHistory([store, shapes])
    batch(() => [shapes.clear(), store.set({ n: 1 })])
    expect(() => shapes.transaction(history.undo)).toThrow('inside a transaction')
    expect(() => store.update(() => void history.undo())).toThrow('inside its own recipe')
    expect([shapes.size, store.get().n, stepsIn(history)]).toEqual([0, 1, 1])
  })
})

describe("a listener's writes", () => {
  test('belong to the step that caused them', () => {
    const store = createStore({ items: [], count: 0 })
    const shapes = shapesOf()
    const history = createHistory([store, shapes])
    store.subscribe(({ items }) => store.at('count').set(items.length))
    shapes.subscribe(() => store.at('items').set([...shapes.keys()]))
    shapes.add({ id: 1 })
    batch(() => store.at('items').set([1, 2]))
    history.undo()
    expect([store.get(), stepsIn(history)]).toEqual([{ items: [1], count: 1 }, 1])
  })

  test('in answer to an undo neither drop the redo steps nor block the earlier ones', () => {
    const [text, log] = [createStore('a'), shapesOf()]
    const history = createHistory([text, log])
    let id = 0
    text.subscribe(() => void log.add({ id: id++ }))
    text.set('b')
    text.set('c')
    expect([stepsIn(history), text.get()]).toEqual([3, 'a'])
    while (history.redo());
    expect(text.get()).toBe('c')
  })
})

test.each([
  [[computed(() => 1)], {}, /not a store.* at \[0\]/],
  [[createStore(0), new Registry()], {}, /at \[1\].*Give the registry a key/],
  [undefined, {}, /not a store/],
  [[], { limit: -1 }, /limit/],
  [[], { limit: 1.5 }, /limit/],
  [[], { mergeWithin: NaN }, /mergeWithin/],
  [[], { merge: 1 }, /no option "merge"/],
])('a mistaken argument is refused (%#)', (sources, options, message) => {
  expect(errorOf(() => createHistory(sources, options))).toMatchObject({
    code: 'invalid-argument',
    message: expect.stringMatching(message),
  })
})
