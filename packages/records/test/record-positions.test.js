import { equals } from '@selfsame/equality'
import { field, fieldsOf, freeze, isFrozen, mutableRecord, produce, record, toTuple } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'

const pairs = [
  ['x', field(z.number())],
  ['y', field({ default: 0 })],
]
const Point = record('Point', pairs)
const namesOf = (type) => fieldsOf(type).map(({ name }) => name)

test('fields declared as pairs are reached by name and by position', () => {
  const point = Point.of(3)
  expect([point.x, point[0], point[1], point[2], toTuple(point)]).toEqual([3, 3, 0, undefined, [3, 0]])
  expect([Object.keys(point), JSON.stringify(point)]).toEqual([['x', 'y'], '{"x":3,"y":0}'])
  expect(() => (point[0] = 1)).toThrow(TypeError)
})

test("a mutable record's positions are assigned, and parsed, as its names are", () => {
  const cursor = mutableRecord('Cursor', pairs).of(1, 2)
  cursor[0] = 5
  expect([cursor.x, errorOf(() => (cursor[0] = 'five')).code]).toEqual([5, 'invalid-field'])
  expect(errorOf(() => (freeze(cursor)[0] = 6)).code).toBe('read-only')
})

test('a draft is edited by position', () => {
  const edited = produce(Point.of(1, [2]), (draft) => {
    draft[0] = 7
    draft[1].push(3)
  })
  expect(equals(edited, Point.of(7, [2, 3]))).toBe(true)
})

test("an extension's positions follow its parent's", () => {
  expect(Point.extend('Point3', [['z', field()]]).of(1, 2, 3)[2]).toBe(3)
})

test('a field that is named like a position wins', () => {
  const swapped = record('Swapped', ['1', '0', 'c']).of('first', 'second', 'third')
  expect([swapped[0], swapped[1], swapped[2]]).toEqual(['second', 'first', 'third'])
  const extended = Point.extend('Extended', ['0']).of(1, 2, 'zero')
  expect([extended.x, extended[0], extended[1]]).toEqual([1, 'zero', 2])
})

test('rename gives repeated and blank names positional ones, which never collide', () => {
  expect(namesOf(record('Row', ['id', '', 'id', ' ', '_2'], { rename: true }))).toEqual([
    'id',
    '_1',
    '__2',
    '_3',
    '_2',
  ])
  expect(namesOf(mutableRecord('Row', [...pairs, ...pairs], { rename: true }))).toEqual([
    'x',
    'y',
    '_2',
    '_3',
  ])
})

test('a renamed type reads rows under the header that declared it', () => {
  const header = ['id', '', 'id', '']
  const Row = record('Row', header, { rename: true })
  expect(String(Row.fromRow([1, 2, 3, 4], header))).toBe('Row(id=1, _1=2, _2=3, _3=4)')
  expect(errorOf(() => Row.fromRow([1, 2, 3], ['id', 'id', 'id'])).code).toBe('duplicate-field')
})

test("fieldsOf gives each field's default, and runs a factory only when asked", () => {
  let made = 0
  const fields = fieldsOf(
    record('Job', {
      name: field(z.string()),
      tags: field({ default: ['new'] }),
      id: field({ defaultFactory: () => ++made }),
      retries: field(z.coerce.number().default(3)),
    }),
  )
  expect([made, isFrozen(fields)]).toEqual([0, true])
  expect(fields.map((info) => info.default)).toEqual([undefined, ['new'], 1, 3])
})

test.each([
  ['zod', z.string().trim()],
  ['valibot', v.pipe(v.string(), v.trim())],
])('a %s schema declares a field by itself', (_, schema) => {
  const Tag = record('Tag', { name: field(schema) })
  expect([Tag.of(' a ').name, errorOf(() => Tag.of(1)).code]).toEqual(['a', 'invalid-field'])
})

test.each([
  [() => record('Row', [['x']]), 'Row.x must be declared with field()'],
  [() => record('Row', [[field(), 'x']]), 'A field name of Row must be a string'],
  [() => record('Row', [...pairs, ...pairs]), 'two fields named "x"'],
  [() => record('Row', ['x'], { renamed: true }), 'no option "renamed"'],
])('a bad list of fields names its cause (%#)', (action, text) => {
  expect(action).toThrow(text)
})
