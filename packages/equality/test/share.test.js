import { valueKey } from '@selfsame/core'
import { share } from '@selfsame/equality'
import { OrderedMap } from 'immutable'
import { expect, test } from 'vitest'

const row = (id) => ({ id, seen: new Date(id), tags: ['x'] })
const rows = (length) => Array.from({ length }, (_, id) => row(id))

test('returns previous when nothing changed', () => {
  const make = () => ({ rows: rows(3), index: new Map([[[1], new Set([row(1)])]]), none: NaN })
  const previous = make()
  expect(share(previous, make())).toBe(previous)
})

test.each([2, 500])('%i rows keep their references when one is inserted at the top', (length) => {
  const previous = rows(length)
  const result = share(previous, [row(-1), ...rows(length)])
  expect(result).toEqual([row(-1), ...previous])
  expect(previous.filter((old, index) => result[index + 1] !== old)).toEqual([])
})

test('a row that moves to another list keeps its reference, and a changed one keeps its parts', () => {
  const previous = { todo: rows(3), done: [] }
  const result = share(previous, { todo: [{ ...row(2), id: 9 }], done: [row(0)] })
  expect(result.done[0]).toBe(previous.todo[0])
  expect(result.todo[0].seen).toBe(previous.todo[2].seen)
})

test.each([3, 500])('one of %i rows that next also holds elsewhere stays one object', (length) => {
  const list = rows(length)
  const result = share({ list, selected: list[0] }, { list, selected: list.at(-1) })
  expect(result.selected).toBe(list.at(-1))
})

test('rows that only shifted are never copied', () => {
  const previous = rows(500)
  const next = previous.slice(7).toReversed()
  expect(share(previous, next)).toBe(next)
})

test('a set, map or object that was only reordered comes out in the new order', () => {
  expect([...share(new Set([1, 2]), new Set([2, 1]))]).toEqual([2, 1])
  expect([
    ...share(
      new Map([
        [1, 0],
        [2, 0],
      ]),
      new Map([
        [2, 0],
        [1, 0],
      ]),
    ).keys(),
  ]).toEqual([2, 1])
  const previous = { a: [1], b: 2 }
  const result = share(previous, { b: 2, a: [1] })
  expect(Object.keys(result)).toEqual(['b', 'a'])
  expect(result.a).toBe(previous.a)
})

test.each([
  ['the sign of zero', [0], [-0]],
  ['a hole', [undefined], Array(1)],
  ['a filled hole', Array(1), [undefined]],
  ['a null prototype', {}, Object.create(null)],
  ['a key that now holds undefined', { a: 1 }, { b: undefined }],
  ['a subclass', new Map(), new (class extends Map {})()],
  ['being frozen', { a: 1 }, Object.freeze({ a: 1 })],
  ['an instance that only its own equals calls equal', [OrderedMap({ a: 1 })], [OrderedMap({ a: 1 })]],
])('does not lose %s', (_, previous, next) => {
  expect(share(previous, next)).toBe(next)
})

test('equal valueKey instances are interchangeable', () => {
  class Id {
    [valueKey]() {
      return 1
    }
  }
  const previous = [new Id()]
  expect(share(previous, [new Id()])).toBe(previous)
})

test('two equal members of a set are not merged', () => {
  expect(share(new Set([[1]]), new Set([[1], [1]])).size).toBe(2)
})

test('a copy keeps __proto__ as data', () => {
  const previous = JSON.parse('{"__proto__":{"a":1},"n":1}')
  const result = share(previous, JSON.parse('{"__proto__":{"a":1},"n":2}'))
  expect([JSON.stringify(result), result.a]).toEqual(['{"__proto__":{"a":1},"n":2}', undefined])
  expect(Object.values(result)[0]).toBe(Object.values(previous)[0])
})

test('a cyclic part is left as it is, and the parts beside it are shared', () => {
  const make = () => {
    const graph = { tags: ['x'] }
    graph.self = graph
    return { graph, list: rows(2) }
  }
  const [previous, next] = [make(), make()]
  const result = share(previous, next)
  expect(result.graph).toBe(next.graph)
  expect(result.list).toBe(previous.list)
})
