import { Registry } from '@selfsame/registry'
import { computed, effect, reactive } from '@selfsame/selectors'
import { collectGarbage } from '@selfsame/test-support'
import { expect, test, vi } from 'vitest'

function setUp() {
  const nodes = new Registry({ key: (node) => node.id, indexes: { layer: (node) => [node.layer] } })
  nodes.replaceAll([1, 2, 3, 4].map((id) => ({ id, x: id, layer: id % 2 })))
  return { nodes, view: reactive(nodes) }
}

/** Runs each read in an effect, and gives a function that tells which have run again since it was last called. */
function watchAll(reads) {
  const woken = []
  for (const [name, read] of Object.entries(reads)) effect(() => void (read(), woken.push(name)))
  woken.length = 0
  return () => woken.splice(0).sort()
}

test('a beam and a quad follow a node that they refer to by id, and other beams do not recompute', () => {
  const { nodes, view } = setUp()
  const shapes = [
    [1, 2],
    [1, 2, 3, 4],
    [3, 4],
  ].map((ids) => vi.fn(() => ids.map((id) => view.get(id).x)))
  const values = shapes.map((shape) => computed(shape))
  for (const value of values) value.subscribe(() => {})
  nodes.update(1, (draft) => void (draft.x = 9))
  expect(values.map((value) => value.get())).toEqual([
    [9, 2],
    [9, 2, 3, 4],
    [3, 4],
  ])
  expect(shapes.map((shape) => shape.mock.calls.length)).toEqual([2, 2, 1])
})

test('a write wakes only the reads that it changes', () => {
  const { nodes, view } = setUp()
  const woken = watchAll({
    get: () => view.get(1),
    has: () => view.has(1),
    absent: () => view.get(9),
    odd: () => view.where('layer', [1]),
    even: () => view.where('layer', [0]),
    empty: () => view.where('layer', [5]),
    size: () => view.size,
    keys: () => [...view.keys()],
    values: () => [...view],
  })
  nodes.update(1, (draft) => void draft.x++)
  expect(woken()).toEqual(['get', 'odd', 'values'])
  nodes.add({ id: 9, layer: 5 })
  expect(woken()).toEqual(['absent', 'empty', 'keys', 'size', 'values'])
  nodes.replaceAll([9, 1, 4, 3, 2].map((id) => nodes.get(id)))
  expect(woken()).toEqual(['even', 'keys', 'values'])
  nodes.delete(1)
  expect(woken()).toEqual(['get', 'has', 'keys', 'odd', 'size', 'values'])
  expect([...view.entries()]).toEqual([...nodes.entries()])
})

test('a failed transaction wakes nobody, and a value computed inside it does not keep what was undone', () => {
  const { nodes, view } = setUp()
  const woken = watchAll({
    get: () => view.get(1),
    odd: () => view.where('layer', [1]),
    size: () => view.size,
  })
  const x = computed(() => view.get(2)?.x)
  const fail = () => {
    nodes.delete(1)
    nodes.update(2, (draft) => void (draft.x = 50))
    throw new RangeError(`x is ${x.get()}`)
  }
  expect(() => nodes.transaction(fail)).toThrow('x is 50')
  expect([woken(), x.get()]).toEqual([[], 2])
})

test('reindex wakes the readers of an object that is held as it is', () => {
  const files = new Registry({ indexes: { folder: (file) => file.folder } })
  const file = files.add({ title: 'a', folder: 'in' })
  const view = reactive(files)
  const titles = [() => view.get(file), () => view.where('folder', 'in')[0], () => [...view][0]].map((find) =>
    computed(() => find().title),
  )
  expect(titles.map((title) => title.get())).toEqual(['a', 'a', 'a'])
  file.title = 'b'
  files.reindex(file)
  expect(titles.map((title) => title.get())).toEqual(['b', 'b', 'b'])
})

test('what nobody depends on is collected, and what somebody does keeps working', async () => {
  const { nodes, view } = setUp()
  const woken = watchAll({ watched: () => view.get(1) })
  const unwatched = computed(() => view.get(2).x)
  unwatched.get()
  const key = new WeakRef(new (class Key {})())
  view.get(key.deref())
  await collectGarbage()
  for (const id of [1, 2]) nodes.update(id, (draft) => void (draft.x = 0))
  expect([key.deref(), woken(), unwatched.get()]).toEqual([undefined, ['watched'], 0])
})

test('only a registry is accepted', () => {
  expect(() => reactive(new Map())).toThrow("reactive's argument must be a Registry")
})

test('objects that are held as they are reach readers as themselves, and a list of them follows reindex', () => {
  const files = new Registry({ indexes: { folder: (file) => file.folder } })
  const make = (title) => ({ title, folder: 'in', tags: [] })
  const list = computed(() => reactive(files).where('folder', 'in'))
  const latest = computed(() => list.get().slice(-1))
  const titles = computed(() => list.get().map((file) => file.title))
  for (const title of ['a', 'b', 'b']) {
    const file = files.add(make(title))
    expect([list.get().at(-1) === file, latest.get()[0] === file]).toEqual([true, true])
  }
  titles.get()
  files.reindex(Object.assign(list.get()[0], { title: 'z' }))
  expect(titles.get()).toEqual(['z', 'b', 'b'])
})

test('an effect that loops is stopped before the registry and its readers disagree', () => {
  const { nodes, view } = setUp()
  expect(() => effect(() => void nodes.set({ id: 1, x: view.get(1).x + 1 }))).toThrow('keeps changing')
  expect(view.get(1)).toBe(nodes.get(1))
})

test("what a registry's listener reads is no dependency of the effect that wrote", () => {
  const { nodes, view } = setUp()
  nodes.subscribe(() => view.get(2))
  const woken = watchAll({ writer: () => nodes.delete(1) })
  nodes.delete(2)
  expect(woken()).toEqual([])
})
