import { valueKey } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { applyPatch, diff } from '@selfsame/patch'
import { SortedMap, field, freeze, produce, record } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { nested, shuffled } from './random.js'

const rowsOf = (count) => freeze(Array.from({ length: count }, (_, id) => ({ id, delay: 0 })))
const moved = (list, from, to) => list.toSpliced(from, 1).toSpliced(to, 0, list[from])

describe('lists', () => {
  test('an edit is named by its old position, and a move comes after it', () => {
    const before = freeze({ rows: rowsOf(10) })
    const after = produce(before, ({ rows }) => {
      rows[7].delay = 12
      rows.push(rows.shift())
    })
    expect(diff(before, after)).toEqual([
      { op: 'replace', path: ['rows', 7, 'delay'], value: 12 },
      { op: 'move', from: ['rows', 0], path: ['rows', 9] },
    ])
  })

  test.each([
    ['shared rows', (n) => n, (list) => list],
    ['copies with ids', (n, id) => ({ id, n }), structuredClone],
    ['copies without ids', (n) => ({ n }), structuredClone],
  ])('an insert, a removal or a move is one operation, among %s that repeat', (_, itemOf, copy) => {
    const numbers = fc.array(fc.nat(2), { minLength: 1, maxLength: 60, size: 'max' })
    checkProperty(
      fc.property(numbers, fc.nat(), fc.nat(), (values, first, second) => {
        const list = values.map(itemOf)
        const [from, to] = [first % list.length, second % list.length]
        const opsTo = (next) => diff(list, copy(next)).map(({ op }) => op)
        expect(opsTo(list.toSpliced(from, 0, itemOf(1, -1)))).toEqual(['add'])
        expect(opsTo(list.toSpliced(from, 1))).toEqual(['remove'])
        const next = moved(list, from, to)
        expect(opsTo(next)).toEqual(equals(list, next) ? [] : ['move'])
      }),
    )
  })

  test('any list of repeating items can be reached from any other', () => {
    const list = fc.array(fc.oneof(fc.nat(3), fc.record({ id: fc.nat(9), n: fc.nat(1) })), {
      maxLength: 120,
      size: 'max',
    })
    checkProperty(
      fc.property(list, list, (before, after) => {
        expect(equals(applyPatch(before, diff(before, after)), after)).toBe(true)
      }),
      100,
    )
  })

  test('a long list that a draft made gives the patches that its copy does, both ways', () => {
    const base = rowsOf(1200)
    const EDITS = {
      read: (rows, at) => rows[at],
      edit: (rows, at) => Object.assign(rows[at] ?? {}, { delay: 1 }),
      assign: (rows, at) => Object.assign(rows, { [at]: { id: -at } }),
      remove: (rows, at) => rows.splice(at, 1),
      push: (rows, at) => rows.push({ id: 2000 + at }),
      pop: (rows) => rows.pop(),
    }
    const edit = fc.tuple(
      fc.constantFrom(...Object.keys(EDITS)),
      fc.constantFrom(0, 1, 600, 1198, 1199, 1200),
    )
    checkProperty(
      fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
        const next = produce(base, (rows) => edits.forEach(([name, at]) => EDITS[name](rows, at)))
        expect([diff(base, next), diff(next, base)]).toEqual([diff(base, [...next]), diff([...next], base)])
      }),
    )
  })

  test('a shuffle is only moves, and leaves every row its reference', () => {
    const before = rowsOf(5000)
    const after = shuffled(5000).map((at) => before[at])
    const patches = diff(before, after)
    expect(new Set(patches.map(({ op }) => op))).toEqual(new Set(['move']))
    expect(applyPatch(before, patches).every((row, at) => row === after[at])).toBe(true)
  })

  test('a row that is edited and moved is known by its id', () => {
    expect(diff(rowsOf(3), [{ id: 2, delay: 1 }, ...rowsOf(2)])).toEqual([
      { op: 'replace', path: [2, 'delay'], value: 1 },
      { op: 'move', from: [2], path: [0] },
    ])
  })

  test('a row with another id is another row, unless ids repeat', () => {
    expect(diff([{ id: 1 }], [{ id: 2 }]).map(({ op }) => op)).toEqual(['remove', 'add'])
    expect(diff([{ id: 1 }, { id: 1 }], [{ id: 1 }, { id: 2 }])).toEqual([
      { op: 'replace', path: [1, 'id'], value: 2 },
    ])
  })

  test('key is given the path of the list, and its results count by value', () => {
    const seat = (row, isFree) => ({ row, letter: 'A', isFree })
    const before = { seats: [seat(1, true), seat(2, true), seat(3, true)], rows: rowsOf(3) }
    const after = { seats: [seat(3, false), seat(1, true), seat(2, true)], rows: moved(rowsOf(3), 2, 0) }
    const key = (item, path) => (path[0] === 'seats' ? [item.row, item.letter] : undefined)
    expect(diff(before, after, { key })).toEqual([
      { op: 'replace', path: ['seats', 2, 'isFree'], value: false },
      { op: 'move', from: ['seats', 2], path: ['seats', 0] },
      { op: 'move', from: ['rows', 2], path: ['rows', 0] },
    ])
  })

  test.each([3, 200])('%i edited rows with no ids are told from a new one by what they kept', (count) => {
    const before = Array.from({ length: count }, (_, at) => ({ text: `task ${at}`, done: false }))
    const after = [{ text: 'new', done: false }, ...before.map((task) => ({ ...task, done: true }))]
    const patches = diff(before, after)
    expect([patches.length, patches.at(-1)]).toEqual([count + 1, { op: 'add', path: [0], value: after[0] }])
  })
})

test("a map's keys and a set's members are a path's keys, whatever they are", () => {
  const before = { seats: new Map([[[1, 'A'], { by: 'Ann' }]]), tags: new Set([{ n: 1 }, 'kept']) }
  const after = { seats: new Map([[[1, 'A'], { by: 'Bo' }]]), tags: new Set(['kept', undefined]) }
  expect(diff(before, after)).toEqual([
    { op: 'replace', path: ['seats', [1, 'A'], 'by'], value: 'Bo' },
    { op: 'remove', path: ['tags', { n: 1 }] },
    { op: 'add', path: ['tags', undefined], value: undefined },
  ])
})

test('a key that holds undefined differs from no key, and the order of keys is no change', () => {
  expect(diff({ a: 1, b: 2 }, { b: 2, c: undefined, a: 1 })).toEqual([
    { op: 'add', path: ['c'], value: undefined },
  ])
})

test('a record is entered, and one of another type is replaced', () => {
  const [Point, Size] = ['Point', 'Size'].map((name) => record(name, { x: field(), y: field() }))
  expect(diff(Point.of(1, 2), Point.of(1, 3))).toEqual([{ op: 'replace', path: ['y'], value: 3 }])
  expect(diff(Point.of(1, 2), Size.of(1, 2))).toEqual([{ op: 'replace', path: [], value: Size.of(1, 2) }])
})

test('a shared part is not entered', () => {
  const shared = Object.defineProperty({}, 'trap', { enumerable: true, get: expect.unreachable })
  expect(diff({ shared, list: [shared], n: 1 }, { shared, list: [0, shared], n: 1 })).toHaveLength(1)
})

test('two versions of a SortedMap cost what changed, to compare and to patch', () => {
  let reads = 0
  class Id {
    constructor(id) {
      this.id = id
    }
    [valueKey]() {
      reads++
      return this.id
    }
  }
  const before = new SortedMap(Array.from({ length: 5000 }, (_, id) => [new Id(id), { n: 0 }]))
  const after = before.with(new Id(7), { n: 1 }).without(new Id(4000))
  reads = 0
  const patches = diff(before, after)
  const patched = applyPatch(before, patches)
  expect([patches.length, reads < 500]).toEqual([2, true])
  expect(equals(patched, after)).toBe(true)
})

test('a patch is not changed by a later edit of its source', () => {
  const after = { tags: ['a'] }
  const patches = diff({}, after)
  after.tags.push('b')
  expect(patches[0].value).toEqual(['a'])
})

test('a part that occurs in very many places is compared once', () => {
  const doubled = () => Array.from({ length: 60 }).reduce((part) => ({ left: part, right: part }), {})
  expect(diff(doubled(), doubled())).toEqual([])
})

test('it goes 1,000 levels deep, and refuses a cycle', () => {
  const [before, after] = [nested(1000, 1), nested(1000, 2)]
  expect(equals(applyPatch(before, diff(before, after)), after)).toBe(true)
  const [left, right] = [{ n: 1 }, { n: 2 }]
  left.self = left
  right.self = right
  expect(errorOf(() => diff(left, right)).code).toBe('too-deep')
})

test('a mistaken option is refused', () => {
  expect(() => diff(1, 2, { keys: () => 1 })).toThrow('diff has no option "keys"')
  expect(() => diff(1, 2, { key: 'id' })).toThrow("diff's key must be a function")
})
