import { field, freeze, mutableRecord, produce, record, replace } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { produce as immerProduce } from 'immer'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

describe.each([
  ['passes its values on', field(), (x, y) => ({ x, y })],
  ['converts them', field(), (x, y = 0) => ({ x: Number(x), y })],
  ['wraps them', field(), (x, y) => ({ x: [x], y })],
  ['calls their methods', field(), (x, y) => ({ x: x.toFixed(), y })],
  ['has them parsed', field(z.number()), (x, y) => ({ x, y })],
])('a positional constructor that %s', (_, x, inputFrom) => {
  const positional = (define) =>
    class Point extends define('Point', { x, y: field() }) {
      constructor(...values) {
        super(inputFrom(...values))
      }
    }

  test('is refused by whatever makes a copy, each time', () => {
    const Point = positional(record)
    const point = new Point(1, 2)
    const actions = [
      () => replace(point, { y: 3 }),
      () => produce(point, (draft) => void (draft.y = 3)),
      () => Point.of(1, 2),
      () => Point.fromRow([1, 2]),
      () => freeze(new (positional(mutableRecord))(1, 2)),
    ]
    for (const action of actions) {
      expect(errorOf(action)).toMatchObject({
        code: 'invalid-argument',
        message: expect.stringMatching(/^Point's constructor .* must take one and pass it to super\(\)/),
      })
    }
  })
})

test.each([
  ['picks the fields out', ({ x, y }) => ({ x, y })],
  ['spreads its input', (input) => ({ y: 0, ...input })],
  ['edits its input', (input) => Object.assign(input, { x: Math.abs(input.x) })],
  ['clones its input', (input) => structuredClone(input)],
  ['takes either form', (x, y) => (typeof x === 'object' ? x : { x, y })],
])('a constructor that %s makes copies', (_, inputFrom) => {
  class Point extends record('Point', ['x', 'y']) {
    constructor(first, second) {
      super(inputFrom(first, second))
    }
  }
  expect(String(replace(replace(new Point({ x: 1, y: 2 }), { y: 3 }), { x: 4 }))).toBe('Point(x=4, y=3)')
})

test('a record gives serialisers its fields by name, and keeps its name in a snapshot', () => {
  const point = record('Point', ['x', 'y']).of(1, 2)
  expect(point.toJSON('point')).toStrictEqual({ x: 1, y: 2 })
  expect(point).toMatchInlineSnapshot(`
    Point {
      "x": 1,
      "y": 2,
    }
  `)
})

test('another immer cannot make an invalid record, even while one of our recipes runs', () => {
  const account = record('Account', { credit: field(z.number().min(0)) }).of(5)
  const overdraw = () => immerProduce({ account }, (draft) => void (draft.account.credit = -1))
  expect(overdraw).toThrow(TypeError)
  produce({}, () => void expect(overdraw).toThrow(TypeError))
})
