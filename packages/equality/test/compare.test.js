import { valueKey } from '@selfsame/core'
import { compare, difference } from '@selfsame/equality'
import { errorOf } from '@selfsame/test-support'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'

class Version {
  constructor(...parts) {
    this.parts = parts
  }
  [valueKey]() {
    return this.parts
  }
}

test.each([
  ['numbers', [-Infinity, -1, 2, 10, Infinity, NaN]],
  ['bigints', [-1n, 2n, 10n]],
  ['strings, by code unit', ['', 'B', 'a', 'ab', 'é']],
  ['dates', [new Date(-1), new Date(2), new Date(10), new Date(NaN)]],
  ['arrays', [[], [1], [1, 'a'], [2], [10]]],
  ['objects, by sorted keys', [{ b: 9, a: 1 }, { a: 2, b: 0 }, { b: 0 }]],
  ['sets', [new Set([3, 1]), new Set([2])]],
  ['valueKey instances', [new Version(1, 9), new Version(1, 10), new Version(2)]],
  [
    'instants',
    ['00:00:00Z', '00:00:00.5Z', '00:00:01Z'].map((time) => Temporal.Instant.from(`2020-01-01T${time}`)),
  ],
  ['kinds', [null, false, 1, 1n, '1', new Date(0), [], {}, new Set(), new Map(), new Version(), () => {}]],
])('%s sort as one expects', (_, sorted) => {
  const result = sorted.toReversed().sort(compare)
  expect(result.map((value) => sorted.findIndex((other) => Object.is(other, value)))).toEqual([
    ...sorted.keys(),
  ])
})

function loop(label) {
  const node = { a: undefined, label }
  node.a = node
  return node
}

test('equal cycles compare as 0, and ones that differ only past a cycle are refused with a path', () => {
  expect(compare(loop(1), loop(1))).toBe(0)
  expect(errorOf(() => compare({ root: loop(1) }, { root: loop(2) }))).toMatchObject({
    code: 'cycle',
    path: expect.arrayContaining(['root', 'a']),
  })
})

test.each([
  ['at the root', 1, 2, { path: [], left: 1, right: 2 }],
  [
    'in a nested row',
    { rows: [{ a: 1 }, { a: 2, b: 3 }] },
    { rows: [{ a: 1 }, { a: 5, b: 6 }] },
    { path: ['rows', 1, 'a'], left: 2, right: 5 },
  ],
  ['at a missing key', {}, { a: undefined }, { path: ['a'], left: undefined, right: undefined }],
  ['past the end of a list', [1], [1, 2], { path: [1], left: undefined, right: 2 }],
  [
    'under a map key',
    new Map([[[1], { a: 1 }]]),
    new Map([[[1], { a: 2 }]]),
    { path: [[1], 'a'], left: 1, right: 2 },
  ],
  ['at a new map key', new Map(), new Map([['k', 1]]), { path: ['k'], left: undefined, right: 1 }],
  ['at a set', [new Set([1])], [new Set([2])], { path: [0], left: new Set([1]), right: new Set([2]) }],
  ['beside a cycle', loop(1), loop(2), { path: ['label'], left: 1, right: 2 }],
])('difference finds the first change %s', (_, left, right, expected) => {
  expect(difference(left, right)).toStrictEqual(expected)
})

test.for([2, 16, 17, 40])(
  'of two objects with %i keys, the first key by name that differs decides',
  (count) => {
    const names = Array.from({ length: count }, (_, index) => `key${(index * 7) % 41}`)
    const [first, second] = names.toSorted()
    const objectWith = (keys, raised) =>
      Object.fromEntries(keys.map((name) => [name, name === raised ? 1 : 0]))
    expect(compare(objectWith(names, first), objectWith(names.toReversed(), second))).toBe(1)
    expect(compare(objectWith(names.toReversed(), second), objectWith(names, first))).toBe(-1)
    expect(compare(objectWith(names, first), objectWith(names.toReversed(), first))).toBe(0)
  },
)
