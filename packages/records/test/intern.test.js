import { field, intern, record, tuple } from '@selfsame/records'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

test('equal values get one reference, so a native Map sees values', () => {
  expect(tuple(1, 2)).toBe(tuple(1, 2))
  expect(tuple(1, [2])[1]).toBe(tuple(2))
  expect(new Map([[intern({ a: 1, b: [2] }), 'found']]).get(intern({ b: [2], a: 1 }))).toBe('found')
})

test('keys and members are sorted, and -0 becomes 0', () => {
  const value = intern({
    z: -0,
    set: new Set([2, 1]),
    map: new Map([
      ['b', 0],
      ['a', 0],
    ]),
  })
  expect([Object.keys(value), [...value.set], [...value.map.keys()], value.z, intern(-0)]).toEqual([
    ['map', 'set', 'z'],
    [1, 2],
    ['a', 'b'],
    0,
    0,
  ])
})

test('a record keeps its class, and its fields are interned', () => {
  class Route extends record('Route', { stops: field() }) {}
  const route = intern(Route.of(['A', 'B']))
  expect(route).toBeInstanceOf(Route)
  expect(route.stops).toBe(tuple('A', 'B'))
})

test('the argument is left writable, and editing it does not reach the pool', () => {
  const list = [7, 8]
  const canonical = intern(list)
  list.push(9)
  expect([canonical, intern(list)]).toEqual([
    [7, 8],
    [7, 8, 9],
  ])
})

test('a cycle is refused with its path', () => {
  const node = { next: {} }
  node.next.back = node
  expect(errorOf(() => intern(node))).toMatchObject({ code: 'cycle', path: ['next', 'back'] })
})

test('a value that nobody holds is collected, and one that is held stays canonical', async () => {
  const held = intern({ held: [1] })
  const dropped = new WeakRef(intern({ dropped: [2] }))
  await collectGarbage()
  expect(dropped.deref()).toBeUndefined()
  expect(intern({ held: [1] })).toBe(held)
})
