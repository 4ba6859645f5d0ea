import { TZDate } from '@date-fns/tz'
import { memoize } from '@selfsame/memo'
import { freeze } from '@selfsame/records'
import { family } from '@selfsame/registry'
import { createSelector } from '@selfsame/selectors'
import { csvParse } from 'd3-dsv'
import { proxyMap, proxySet } from 'valtio/utils'
import { describe, expect, test } from 'vitest'

const state = {}

describe.each([
  ['memoize', memoize],
  ['memoize with a key', (fn) => memoize(fn, { key: (value) => value })],
  ['family', family],
  ['createSelector', (fn) => createSelector([(_, value) => value], fn).bind(undefined, state)],
])('%s', (_, cache) => {
  describe.each([
    ['alone', (value) => value],
    ['in a small key', (value) => ({ value })],
    ['in a large key', (value) => ({ value, rest: Array.from({ length: 200 }, (_item, n) => n) })],
    ['in a frozen key', (value) => freeze({ value })],
  ])('tells apart, %s,', (_place, wrap) => {
    const reading = (read) => {
      const cached = cache((given) => ({ answer: read(given.value ?? given) }))
      return (value) => cached(wrap(value))
    }

    test('one instant in two zones', () => {
      const hourOf = reading((date) => date.getHours())
      const results = ['Asia/Tokyo', 'America/New_York', 'Asia/Tokyo'].map((zone) =>
        hourOf(new TZDate(0, zone)),
      )
      expect(results.map(({ answer }) => answer)).toEqual([9, 19, 9])
      expect(results[2]).toBe(results[0])
    })

    test('lists with different named properties', () => {
      const columnsOf = reading((table) => table.columns)
      const results = [[], csvParse('a,b'), csvParse('c'), csvParse('a,b'), []].map(columnsOf)
      expect(results.map(({ answer }) => answer)).toEqual([
        undefined,
        ['a', 'b'],
        ['c'],
        ['a', 'b'],
        undefined,
      ])
      expect(results[3]).toBe(results[1])
    })

    test("valtio's map and set before and after a write", () => {
      const sizeOf = reading((collection) => collection.size)
      const [map, set] = [proxyMap([[1, 1]]), proxySet([1])]
      const results = [sizeOf(map), sizeOf(set)]
      map.set(2, 2)
      set.add(2)
      expect([...results, sizeOf(map), sizeOf(set)].map(({ answer }) => answer)).toEqual([1, 1, 2, 2])
    })
  })
})
