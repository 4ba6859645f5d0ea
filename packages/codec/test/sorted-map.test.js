import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { SortedMap, field, record } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'
import golden from './fixtures/sorted-map.json' with { type: 'json' }

const textOf = (...table) => JSON.stringify({ selfsame: 1, value: table })

const seats = new SortedMap([
  [[2, 'B'], 'Bo'],
  [[1, 'A'], new SortedMap()],
  [7, undefined],
])

// A text like this is in people's databases. If this fails, the code is wrong: never update the fixture.
test('a SortedMap is written, read and fingerprinted as the fixture says', () => {
  expect(stringify(seats)).toBe(golden.text)
  expect(parse(golden.text)).toStrictEqual(seats)
  expect(fingerprint(seats)).toBe(golden.fingerprint)
})

test('its fingerprint is that of the Map with its entries', () => {
  expect(fingerprint(seats)).toBe(
    fingerprint(new Map([...seats].toReversed()).set(seats.at(1)[0], new Map())),
  )
  expect(fingerprint(seats.without(7))).not.toBe(fingerprint(seats))
})

test('keys are sorted as they are read, since classes may have other names by then', () => {
  const [A, B] = [
    class A extends record('A', { n: field() }) {},
    class B extends record('B', { n: field() }) {},
  ]
  const text = createCodec({ types: { x: A, y: B } }).stringify(
    new SortedMap([
      [A.of(1), 'x'],
      [B.of(1), 'y'],
    ]),
  )
  const map = createCodec({ types: { x: B, y: A } }).parse(text)
  expect([[...map.values()], map.get(B.of(1))]).toEqual([['y', 'x'], 'x'])
})

test.each([
  ['a key without a value', [['SortedMap', -1]]],
  ['equal keys', [['SortedMap', 2, -1, 3, -3], [], []]],
])('%s is refused with its path', (_, entries) => {
  expect(errorOf(() => parse(textOf({ at: 1 }, ...entries)))).toMatchObject({
    code: 'invalid-text',
    path: ['at'],
  })
})

test('a short text cannot ask for a long key to be compared again and again', () => {
  const count = 4000
  const keys = Array.from({ length: count }, (_, index) => [1, 2 + count + index])
  const table = [
    ['SortedMap', ...keys.flatMap((_, index) => [2 + index, -1])],
    'x'.repeat(200_000),
    ...keys,
    ...keys.keys(),
  ]
  expect(errorOf(() => parse(textOf(...table))).code).toBe('too-large')
})
