import { deepStrictEqual, notDeepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import { SortedMap } from '@selfsame/records'
import { expect, test } from 'vitest'

const map = new SortedMap([[[1], 'a']])

test('Node prints its entries', () => {
  expect(inspect({ map })).toBe("{ map: SortedMap(1) { [ 1 ] => 'a' } }")
})

test("Node's assertions go by its entries", () => {
  expect(() => deepStrictEqual(map, new SortedMap().with([1], 'a'))).not.toThrow()
  expect(() => notDeepStrictEqual(map, map.with([1], 'b'))).not.toThrow()
})

test('a comparator is refused, since the order is that of compare', () => {
  expect(() => new SortedMap([], (a, b) => a - b)).toThrow('takes no comparator')
})
