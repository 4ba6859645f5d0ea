import { createCodec, fingerprint } from '@selfsame/codec'
import { defineValueType, valueKey } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { freeze, intern, record } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyValue, smallValue } from './support/arbitraries.js'
import { samples } from './support/samples.js'
import { Box, Cursor, Note, codec } from './support/types.js'

const row = { id: 1, text: 'x'.repeat(100) }
const otherNaN = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer)[0]
const mapOf = (...keys) => new Map(keys.map((key) => [key, [key]]))

test.each([
  ['0 and -0', [0, Object(0)], [-0, Object(-0)]],
  ['any two NaNs', NaN, otherNaN],
  ['a hole and undefined', Array(2), [undefined, undefined]],
  ['an object with and without a prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
  ['entries in another order', mapOf('a', row, 2), mapOf(2, 'a', row)],
  ['members in another order', new Set(['a', row, 2]), new Set([2, row, 'a'])],
  ['shared and separate parts', [row, row], [{ ...row }, { ...row }]],
  ['a window on bytes and a copy', Uint8Array.of(0, 1, 2).subarray(1), Uint8Array.of(1, 2)],
  ['records that differ in an uncompared field', Note.of('a', 1), Note.of('a', () => {})],
])('is the same for %s', (_, left, right) => {
  expect(equals(left, right)).toBe(true)
  expect(codec.fingerprint(left)).toBe(codec.fingerprint(right))
})

test.each([
  ['where a string ends', ['ab', 'c'], ['a', 'bc']],
  ['where a list ends', [[1], 2], [[1, 2]]],
  ['which key has which value', { a: 1, b: 2 }, { a: 2, b: 1 }],
  ['a key and its value', new Map([[1, 2]]), new Map([[2, 1]])],
  ['how often a member occurs', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  ['a composed and a decomposed letter', '\u00e9', 'e\u0301'],
  ['a symbol key and a string key', { [Symbol.for('a')]: 1 }, { a: 1 }],
])('tells apart %s', (_, left, right) => {
  expect(fingerprint(left)).not.toBe(fingerprint(right))
})

test('differs for every sample', () => {
  const values = Object.values(samples)
  expect(new Set(values.map(codec.fingerprint)).size).toBe(values.length)
})

test('is the same exactly when values are equal', () => {
  let equalObjects = 0
  checkProperty(
    fc.property(fc.array(smallValue, { minLength: 30, maxLength: 30 }), (values) => {
      const prints = values.map(codec.fingerprint)
      for (const [index, left] of values.entries()) {
        const same = values.map((right) => equals(left, right))
        expect(prints.map((print) => print === prints[index])).toEqual(same)
        equalObjects += values.filter((right, at) => same[at] && left !== right).length
      }
    }),
  )
  expect(equalObjects).toBeGreaterThan(100)
})

test('is the same once a value is frozen or interned', () => {
  checkProperty(
    fc.property(anyValue, (value) => {
      const expected = codec.fingerprint(value)
      expect(codec.fingerprint(freeze(value))).toBe(expected)
      expect(codec.fingerprint(intern(value))).toBe(expected)
    }),
  )
})

test('follows whatever can still change', () => {
  const list = [row]
  const cursor = Cursor.of(row)
  const { bytes, ...rest } = freeze({ bytes: new Uint8Array(100), row })
  const value = [Object.freeze({ list, row }), cursor, freeze({ bytes, rest })]
  const seen = new Set([codec.fingerprint(value)])
  for (const edit of [() => list.push(1), () => (cursor.at = 2), () => bytes.fill(3)]) {
    edit()
    seen.add(codec.fingerprint(value))
  }
  expect(seen.size).toBe(4)
})

test('does not read a frozen part twice', () => {
  let reads = 0
  class Counted extends Box {
    [valueKey]() {
      reads++
      return super[valueKey]()
    }
  }
  const { fingerprint } = createCodec({
    types: { Counted: { type: Counted, revive: (id) => new Counted(id) } },
  })
  const rows = freeze(Array.from({ length: 100 }, (_, id) => new Counted(id)))
  fingerprint(freeze({ rows, page: 1 }))
  fingerprint(freeze({ rows, page: 2 }))
  expect(reads).toBe(100)
})

test("follows a record's name in each codec, and not the order of its fields", () => {
  const [XY, YX] = [record('Pair', ['x', 'y']), record('Pair', ['y', 'x'])]
  const pair = XY.of(1, row)
  const expected = createCodec({ types: [XY] }).fingerprint(pair)
  expect(createCodec({ types: [YX] }).fingerprint(YX.of(row, 1))).toBe(expected)
  expect(createCodec({ types: { Other: XY } }).fingerprint(pair)).not.toBe(expected)
})

test('follows the key of a record that has one', () => {
  const ends = (domino) => [Math.min(...domino), Math.max(...domino)]
  class Own extends record('Own', ['a', 'b']) {
    [valueKey]() {
      return ends(this)
    }
  }
  class Defined extends record('Defined', ['a', 'b']) {}
  defineValueType(Defined, ends)
  const dominoes = createCodec({ types: [Own, Defined] })
  for (const Domino of [Own, Defined]) {
    expect(dominoes.fingerprint(Domino.of(2, 1))).toBe(dominoes.fingerprint(Domino.of(1, 2)))
    expect(dominoes.fingerprint(Domino.of(2, 1))).not.toBe(dominoes.fingerprint(Domino.of(2, 2)))
    expect([...dominoes.parse(dominoes.stringify(Domino.of(2, 1)))]).toEqual([2, 1])
  }
})
