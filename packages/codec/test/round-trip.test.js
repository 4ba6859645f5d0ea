import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { ValueError, byIdentity, valueKey } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { FrozenMap, FrozenSet, isFrozen, readonlyView } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import * as devalue from 'devalue'
import fc from 'fast-check'
import { Temporal } from 'temporal-polyfill'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { anyValue } from './support/arbitraries.js'
import { samples } from './support/samples.js'
import { Box, codec, roundTrip } from './support/types.js'

afterEach(() => vi.unstubAllGlobals())

describe('a round trip', () => {
  test('gives an equal, frozen value with the same fingerprint', () => {
    checkProperty(
      fc.property(anyValue, (value) => {
        const copy = roundTrip(value)
        expect(equals(copy, value)).toBe(true)
        expect(isFrozen(copy)).toBe(true)
        expect(codec.fingerprint(copy)).toBe(codec.fingerprint(value))
      }),
      500,
    )
  })

  test('keeps all that the text holds: order, sharing and uncompared fields', () => {
    checkProperty(
      fc.property(anyValue, (value) => {
        const text = codec.stringify([value, value])
        expect(codec.stringify(codec.parse(text))).toBe(text)
      }),
    )
  })

  test('keeps order, the sign of zero and a missing prototype', () => {
    const copy = roundTrip(samples)
    expect(Object.keys(copy.object)).toEqual(['b', 'a'])
    expect([...copy.map.keys()]).toEqual(['z', [1, 2], NaN])
    expect([...copy.set]).toEqual([3, 'a', { x: 1 }, 1])
    expect(copy['negative zero']).toBe(-0)
    expect(Object.getPrototypeOf(copy['no prototype'])).toBe(null)
  })

  test('gives collections that are looked up by value, and nothing writable', () => {
    const { map, set, dates, object } = roundTrip(samples)
    expect(map).toBeInstanceOf(FrozenMap)
    expect(set).toBeInstanceOf(FrozenSet)
    expect(map.has([1, 2])).toBe(true)
    expect(() => dates[0].setTime(1)).toThrow(ValueError)
    expect(() => object.a.push(1)).toThrow(TypeError)
  })

  test('leaves the original writable', () => {
    const value = { list: [] }
    stringify(value)
    fingerprint(value)
    expect(value.list.push(1)).toBe(1)
  })

  test('keeps __proto__ as data', () => {
    const copy = roundTrip(samples['awkward keys'])
    expect(Object.getPrototypeOf(copy)).toBe(Object.prototype)
    expect(Object.getOwnPropertyDescriptor(copy, '__proto__').value).toEqual({ admin: true })
    expect(copy.admin).toBeUndefined()
  })

  test('copies only the bytes that a view shows', () => {
    const bytes = Uint8Array.of(9, 9, 1, 2, 9, 9)
    const [window, whole] = roundTrip([bytes.subarray(2, 4), bytes])
    expect([...new Uint8Array(window.buffer)]).toEqual([1, 2])
    expect(whole).toEqual(bytes)
  })

  test('reads through a read-only view', () => {
    expect(codec.stringify(readonlyView(samples))).toBe(codec.stringify(samples))
    expect(codec.fingerprint(readonlyView(samples))).toBe(codec.fingerprint(samples))
  })
})

describe('Temporal', () => {
  test('a duration keeps its fields as they were', () => {
    expect(roundTrip(samples['a thousand milliseconds'])).toMatchObject({ seconds: 0, milliseconds: 1000 })
  })

  test('the global namespace is the default, and its absence is named', () => {
    const text = stringify({ day: Temporal.PlainDate.from('2020-02-29') })
    vi.stubGlobal('Temporal', Temporal)
    expect(parse(text).day).toBeInstanceOf(Temporal.PlainDate)
    vi.stubGlobal('Temporal', undefined)
    expect(errorOf(() => parse(text))).toMatchObject({ code: 'unknown-type', path: ['day'] })
    expect(createCodec({ temporal: Temporal }).parse(text).day.day).toBe(29)
  })
})

describe('the text', () => {
  test('is ASCII on one line, and cannot end a script element', () => {
    const value = { '</script>': ['<!--\n\u2028\ud800', /<\//, Symbol.for('<'), 'é😀'.repeat(400_000)] }
    const text = stringify(value)
    expect(/<|[^ -~]/.exec(text)?.[0]).toBeUndefined()
    expect(equals(parse(text), value)).toBe(true)
  })

  test("has a table that devalue reads, and reads devalue's", () => {
    const { map, set, dates, boxed, bigints, URL, object } = samples
    const value = [map, set, dates, boxed, bigints, URL, object, samples['typed arrays'], /a/g]
    expect(equals(devalue.unflatten(JSON.parse(stringify(value)).value), value)).toBe(true)
    expect(equals(parse(`{"selfsame":1,"value":${devalue.stringify(value)}}`), value)).toBe(true)
  })
})

describe.each(['stringify', 'fingerprint'])('%s refuses, with its path,', (method) => {
  class Connection {}
  class Immutable {
    equals() {}
    hashCode() {}
  }
  class Lookalike {
    [Symbol.toStringTag] = 'Int128Array'
  }

  test.each([
    ['a function', () => {}, 'A function'],
    ['a unique symbol', Symbol('id'), 'Symbol(id)'],
    ['a reserved symbol', valueKey, 'reserved'],
    ['a boxed symbol', Object(Symbol.for('id')), 'type Symbol'],
    ['an instance', new Connection(), 'This Connection is compared by reference'],
    ['an error', new RangeError('no'), 'RangeError'],
    ['a promise', Promise.resolve(), 'Promise'],
    ['an object marked byIdentity', byIdentity({}), 'by reference'],
    ['a React element', { $$typeof: Symbol.for('react.element') }, 'by reference'],
    ['an instance with its own equals', new Immutable(), 'by its own equals()'],
    ['a built-in that version 1 lacks', new Lookalike(), 'Int128Array'],
  ])('%s', (_, part, words) => {
    const error = errorOf(() => codec[method]({ rows: [0, new Map([['owner', new Set([part])]])] }))
    expect(error).toBeInstanceOf(ValueError)
    expect(error).toMatchObject({ code: 'not-portable', path: ['rows', 1, 'owner', 0] })
    expect(error.message).toContain(words)
  })

  test('a key that is a unique symbol', () => {
    const key = Symbol('id')
    const error = errorOf(() => codec[method]({ row: { a: 1, [key]: 2 } }))
    expect(error).toMatchObject({ code: 'not-portable', path: ['row', key] })
  })

  test('a cycle, also through a key', () => {
    const node = { children: [] }
    node.children.push(new Box({ parent: node }))
    const error = errorOf(() => codec[method](node))
    expect(error).toMatchObject({ code: 'cycle', path: ['children', 0, 'parent'] })
  })
})

test('stringify refuses equal keys that parse would merge', () => {
  const set = new Set([1, [2], [2]])
  const map = new Map().set({}, 'a').set({}, 'b')
  expect(errorOf(() => stringify({ set }))).toMatchObject({ code: 'duplicate-key', path: ['set', 2] })
  expect(errorOf(() => stringify({ map }))).toMatchObject({ code: 'duplicate-key', path: ['map', 1] })
})
