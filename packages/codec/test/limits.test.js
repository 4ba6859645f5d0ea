import { createCodec, fingerprint, parse, stringify } from '@selfsame/codec'
import { equals } from '@selfsame/equality'
import { field, record } from '@selfsame/records'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { Box, Cursor, Point, codec, nest, roundTrip, textOf } from './support/types.js'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const doubled = (leaf) => nest(50, (part) => [part, part], leaf)

describe.each([
  ['arrays', (part) => [part]],
  ['objects', (part) => ({ part })],
  ['objects with symbol keys', (part) => ({ [Symbol.for('part')]: part })],
  ['map values', (part) => new Map([[1, part]])],
  ['map keys', (part) => new Map([[part, 1]]).set([], 2)],
  ['sets', (part) => new Set([part, []])],
  ['records', (part) => Point.of(part)],
  ['mutable records', (part) => Cursor.of(part)],
  ['value types', (part) => new Box(part)],
  ['value types with a list for a key', (part) => new Box([part])],
])('nested %s', (_, wrap) => {
  test('work to 1,000 levels', () => {
    const value = nest(1000, wrap)
    const copy = roundTrip(value)
    expect(equals(copy, value)).toBe(true)
    expect(codec.fingerprint(copy)).toBe(codec.fingerprint(value))
  })

  test('are too deep at 5,000', () => {
    const value = nest(5000, wrap)
    expect(errorOf(() => codec.stringify(value)).code).toBe('too-deep')
    expect(errorOf(() => codec.fingerprint(value)).code).toBe('too-deep')
  })
})

describe('depth', () => {
  test('the deepest value that can be written can be read', () => {
    const deepest = nest(1100, (part) => [part], Object(1n))
    expect(stringify(parse(stringify(deepest)))).toBe(stringify(deepest))
    expect(errorOf(() => stringify([deepest])).code).toBe('too-deep')
  })

  test('a text cannot nest deeper, directly or by stacking shared parts', () => {
    const chain = textOf(...times(5000, (index) => [index + 1]), 0)
    const stacked = textOf(
      times(5000, (index) => index + 1),
      0,
      ...times(4999, (index) => [index + 1]),
    )
    expect(errorOf(() => parse(chain)).code).toBe('too-deep')
    expect(errorOf(() => parse(stacked)).code).toBe('too-deep')
  })

  test('deeply nested JSON is only malformed', () => {
    const text = `{"selfsame":1,"value":${'['.repeat(100_000)}${']'.repeat(100_000)}}`
    expect(errorOf(() => parse(text)).code).toBe('invalid-text')
  })
})

// Without sharing, each of these would take years, or more memory than there is.
describe('sharing', () => {
  test.each([
    ['alone', () => doubled(1)],
    ['around data that cannot be locked', () => doubled(Uint8Array.of(1))],
    ['in a set', () => new Set([doubled(1), doubled(/a/)])],
    ['in a record', () => Point.of(doubled(1))],
    ['of records', () => nest(50, (part) => Point.of(part, part))],
    ['of value types', () => nest(50, (part) => new Box([part, part]))],
  ])('doubling 50 times works %s', (_, make) => {
    const text = codec.stringify(make())
    expect(text.length).toBeLessThan(3000)
    expect(equals(codec.parse(text), make())).toBe(true)
    expect(codec.fingerprint(codec.parse(text))).toBe(codec.fingerprint(make()))
  })

  test('a long string is written and hashed once', () => {
    const value = Array(100_000).fill('x'.repeat(1_000_000))
    const text = stringify(value)
    expect(text.length).toBeLessThan(1_300_000)
    expect(fingerprint(parse(text))).toBe(fingerprint(value))
  })

  test('a frozen part that many members share is no burden', () => {
    const settings = times(10_000, (index) => index)
    expect(roundTrip(new Set(times(10_000, (id) => ({ id, settings })))).size).toBe(10_000)
  })
})

describe('a small text cannot demand', () => {
  /** A set of `count` members, each of which holds entry 1. */
  const membersSharing = (count, shared) =>
    textOf(
      ['Set', ...times(count, (index) => 2 + 2 * index)],
      shared,
      ...times(count, (index) => [[1, 3 + 2 * index], index]).flat(),
    )

  test.each([
    ['a long string', 'x'.repeat(200_000)],
    ['binary data', ['ArrayBuffer', 'AAAA'.repeat(50_000)]],
    ['a long symbol', ['Symbol', 'x'.repeat(200_000)]],
  ])('that %s is hashed for each of many members', (_, shared) => {
    expect(parse(membersSharing(10, shared)).size).toBe(10)
    expect(errorOf(() => parse(membersSharing(5000, shared))).code).toBe('too-large')
  })

  test('that colliding members are all compared with each other', () => {
    const setOf = (count) =>
      textOf(
        ['Set', ...times(count, (index) => 2 + 2 * index)],
        ['Symbol', 'id'],
        ...times(count, (index) => [['Plain', 'a', -1, 1, 3 + 2 * index], index]).flat(),
      )
    expect(parse(setOf(100)).size).toBe(100)
    expect(errorOf(() => parse(setOf(10_000))).code).toBe('too-large')
  })

  test('that sets of colliding members are compared again and again', () => {
    const id = Symbol.for('id')
    const members = times(201, (index) => ({ a: 0, [id]: index }))
    const left = { a: 0, [id]: new Set(members.slice(1)) }
    const right = { a: 0, [id]: new Set(members.slice(0, -1)) }
    const pairs = (count) => stringify(times(count, () => new Set([left, right])))
    expect(parse(pairs(2))).toHaveLength(2)
    expect(errorOf(() => parse(pairs(100))).code).toBe('too-large')
  })

  test('that a validator or a revive walks an exponential tree', () => {
    const Tree = record('Tree', { root: field({ parse: (root) => structuredClone(root) }) })
    const trees = createCodec({ types: [Tree] })
    const text = trees.stringify({ tree: Tree.of(doubled(1)) })
    expect(errorOf(() => trees.parse(text))).toMatchObject({ code: 'too-large', path: ['tree'] })
    expect(errorOf(() => roundTrip(new Box(doubled(1)))).code).toBe('too-large')
  })
})

describe('size', () => {
  test('a large value is within the limits', () => {
    const rows = new Map(times(50_000, (id) => [[id], Point.of(id, `row ${id}`)]))
    expect(equals(roundTrip(rows), rows)).toBe(true)
  })

  test('a huge sparse array is refused before it is walked', () => {
    const value = { list: Array(2 ** 32 - 1) }
    expect(errorOf(() => stringify(value))).toMatchObject({ code: 'too-large', path: ['list'] })
    expect(errorOf(() => fingerprint(value))).toMatchObject({ code: 'too-large', path: ['list'] })
  })

  test('a bigint has at most 100,000 digits', () => {
    const largest = 10n ** 100_000n - 1n
    expect(roundTrip(-largest) === -largest).toBe(true)
    expect(errorOf(() => stringify(largest + 1n)).code).toBe('too-large')
    expect(errorOf(() => parse(textOf(['BigInt', '1'.repeat(100_001)]))).code).toBe('too-large')
  })

  test('a text has at most 200,000,000 characters', () => {
    expect(() => parse(' '.repeat(200_000_001))).toThrow('More than 200,000,000 characters of text')
  })
})
