import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { defineValueType } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { field, record, thaw } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { Box, Cursor, Note, Point, codec, roundTrip, textOf } from './support/types.js'

const through = (types, value) => {
  const { parse, stringify } = createCodec({ types })
  return parse(stringify(value))
}
const typeWith = (parse) => record('Item', { value: field({ parse }) })

describe('a record', () => {
  test('comes back as its class, with its uncompared fields', () => {
    const [point, note] = roundTrip([Point.of(3, 4), Note.of('a', 7)])
    expect(point).toBeInstanceOf(Point)
    expect(point.length).toBe(5)
    expect(note.seen).toBe(7)
  })

  test('that is mutable comes back frozen, as it was last assigned, and can be thawed', () => {
    const cursor = Cursor.of(1)
    cursor.at = 10
    const copy = roundTrip(cursor)
    expect(errorOf(() => (copy.at = 2)).code).toBe('read-only')
    const thawed = thaw(copy)
    thawed.at += 2
    expect([copy.at, thawed.at]).toEqual([10, 12])
  })

  test('may have a field named __proto__', () => {
    const Odd = record('Odd', ['__proto__', 'toJSON'])
    expect([...through([Odd], Odd.of({ a: 1 }, 2))]).toEqual([{ a: 1 }, 2])
  })

  test('gets the default of a field that the text lacks', () => {
    expect(String(codec.parse(textOf(['Record', 'Point', { x: 1 }], 3)))).toBe('Point(x=3, y=0)')
  })

  test.each([
    ['missing-field', { y: 2 }, 'x'],
    ['unknown-field', { x: 2, z: 2 }, 'z'],
  ])('gives %s with its path', (code, fields, name) => {
    const error = errorOf(() => codec.parse(textOf({ at: 1 }, ['Record', 'Point', fields], 3)))
    expect(error).toMatchObject({ code, path: ['at', name] })
  })

  test('is validated by its schema again', () => {
    const validate = (value) => (value >= 0 ? { value } : { issues: [{ message: 'Negative' }] })
    const { parse } = createCodec({ types: [typeWith({ '~standard': { version: 1, validate } })] })
    expect(parse(textOf(['Record', 'Item', { value: 1 }], 1)).value).toBe(1)
    const error = errorOf(() => parse(textOf([1], ['Record', 'Item', { value: 2 }], -1)))
    expect(error).toMatchObject({ code: 'invalid-field', path: [0, 'value'] })
  })

  test("is validated by its class's constructor again", () => {
    class Range extends record('Range', ['from', 'to']) {
      constructor(fields) {
        super(fields)
        if (this.from > this.to) throw new RangeError('Backwards')
      }
    }
    const text = textOf(['Record', 'Range', { from: 1, to: 2 }], 9, 0)
    const error = errorOf(() => createCodec({ types: [Range] }).parse(text))
    expect(error).toMatchObject({ code: 'invalid-field', cause: new RangeError('Backwards') })
  })

  test('is refused, not adjusted, if the text has what its parse would normalise', () => {
    const Item = typeWith((n) => Math.min(n, 1000))
    expect(through([Item], Item.of(1500)).value).toBe(1000)
    const text = textOf(['Record', 'Item', { value: 1 }], 1500)
    expect(() => createCodec({ types: [Item] }).parse(text)).toThrow('1500 in the text, but became 1000')
  })

  test.each([
    ['changes', (euros) => euros * 100, (cents) => cents / 100, 2],
    ['rejects', (text) => text.split(','), (list) => list.join(), 'a,b'],
  ])('whose parse %s its own output needs a revive', (_, convert, convertBack, input) => {
    const Item = typeWith(convert)
    const item = Item.of(input)
    expect(errorOf(() => through([Item], item))).toMatchObject({ code: 'invalid-field', path: ['value'] })
    const revive = ({ value }) => Item.of(convertBack(value))
    expect(equals(through([{ type: Item, revive }], item), item)).toBe(true)
  })

  test('can be revived from older fields, but not with other values', () => {
    const { parse } = createCodec({ types: [{ type: Point, revive: ({ east = 0 }) => Point.of(east) }] })
    expect(parse(textOf(['Record', 'Point', { east: 1 }], 3)).x).toBe(3)
    expect(errorOf(() => parse(textOf(['Record', 'Point', { x: 1 }], 3))).code).toBe('invalid-field')
  })
})

describe('a value type', () => {
  const boxWith = (revive) => [{ name: 'Box', type: Box, revive }]

  test('may be a class that someone else owns', () => {
    defineValueType(Intl.Locale, String)
    const types = { Locale: { type: Intl.Locale, revive: (tag) => new Intl.Locale(tag) } }
    expect(through(types, new Intl.Locale('nb-NO')).region).toBe('NO')
  })

  test('is revived once, however often it occurs', () => {
    const box = new Box(1)
    const [first, second] = roundTrip([box, box])
    expect(first).toBe(second)
  })

  test.each([
    ['changes the key', (key) => new Box(key + 1), 'invalid-text', '1 in the text, but 2 once revived'],
    ['throws', (key) => new Box(BigInt(key / 2)), 'invalid-text', 'Cannot make a Box'],
    ['returns nothing', () => {}, 'invalid-argument', 'returned undefined'],
    ['returns a subclass', (key) => new (class extends Box {})(key), 'invalid-argument', 'that very class'],
  ])('is refused if revive %s', (_, revive, code, words) => {
    const error = errorOf(() => through(boxWith(revive), { price: new Box(1) }))
    expect(error).toMatchObject({ code, path: ['price'] })
    expect(error.message).toContain(words)
  })

  test('must have a key', () => {
    class Plain {}
    const { parse } = createCodec({ types: { Plain: { type: Plain, revive: () => new Plain() } } })
    expect(() => parse(textOf(['Value', 'Plain', -1]))).toThrow('Plain is not a value type')
  })
})

describe('a class that is not listed', () => {
  class Pixel extends Point {}

  test.each([
    ['a record', () => stringify({ at: Point.of(1) }), 'Point'],
    ['a value type', () => fingerprint({ at: new Box(1) }), 'Box'],
    ['a subclass of a listed one', () => codec.stringify({ at: Pixel.of(1) }), 'Pixel'],
    ['a namesake of a listed one', () => codec.fingerprint({ at: record('Point', []).of() }), 'Point'],
  ])('is not portable: %s', (_, action, name) => {
    expect(errorOf(action)).toMatchObject({ code: 'not-portable', path: ['at'] })
    expect(action).toThrow(`no name for the class ${name}`)
  })

  test('is an unknown type in a text', () => {
    const error = errorOf(() => parse(codec.stringify({ at: Point.of(1) })))
    expect(error).toMatchObject({ code: 'unknown-type', path: ['at'] })
    expect(error.message).toContain('no record type named "Point"')
    for (const name of ['Point', 'constructor', '__proto__']) {
      expect(errorOf(() => codec.parse(textOf(['Value', name, -1]))).code).toBe('unknown-type')
    }
  })

  test('can be listed beside its parent under another name', () => {
    for (const types of [{ Point, Pixel }, [Point, { name: 'Pixel', type: Pixel }]]) {
      const copies = through(types, [Point.of(1), Pixel.of(1)])
      expect(copies.map((copy) => copy.constructor)).toEqual([Point, Pixel])
    }
  })
})

test.each([
  [null, "createCodec's options must be an object"],
  [[Point], 'createCodec has no option "0"'],
  [{ type: [Point] }, 'createCodec has no option "type"'],
  [{ temporal: true }, "createCodec's temporal must be an object"],
  [{ types: Point }, 'must be an array, or an object keyed by name'],
  [{ types: [Point, undefined] }, 'A type must be an object, but got undefined at .types[1]'],
  [{ types: [Point.of(1)] }, 'A type must be a class'],
  [{ types: { Box } }, 'Box is not a record, so it needs a name and revive at .types.Box'],
  [{ types: [{ type: Box, revive: String }] }, 'needs a name and revive'],
  [{ types: [{ type: Point, name: '' }] }, 'must be a non-empty string'],
  [{ types: [{ type: Point, revive: 1 }] }, "Point's revive must be a function"],
  [{ types: [Point, record('Point', [])] }, 'Two types are named "Point"'],
  [{ types: { A: Point, B: Point } }, 'One class is named both "A" and "B"'],
])('createCodec names a mistake in its options (%#)', (options, words) => {
  const error = errorOf(() => createCodec(options))
  expect(error.code).toBe('invalid-argument')
  expect(error.message).toContain(words)
})
