import { ValueError } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { applyPatch, diff } from '@selfsame/patch'
import { SortedMap, field, freeze, isFrozen, record } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { json, nested } from './random.js'

test('the result is frozen, shares what is unchanged, and leaves its arguments alone', () => {
  const base = freeze({ rows: [{ n: 1 }, { n: 2 }], other: { list: [1] } })
  const value = { n: 3 }
  const result = applyPatch(base, [
    { op: 'test', path: '/other/list/0', value: 1 },
    { op: 'add', path: ['rows', 0], value },
    { op: 'replace', path: ['rows', 0, 'n'], value: 4 },
  ])
  expect([isFrozen(result), result.rows[2] === base.rows[1], result.other === base.other]).toEqual([
    true,
    true,
    true,
  ])
  expect([result.rows[0], value, Object.isFrozen(value)]).toEqual([{ n: 4 }, { n: 3 }, false])
  expect(applyPatch(base, [])).toBe(base)
})

test('a copy of an edited part goes its own way', () => {
  const result = applyPatch({ a: [1] }, [
    { op: 'add', path: '/a/-', value: 2 },
    { op: 'copy', from: '/a', path: '/b' },
    { op: 'remove', path: '/a/0' },
  ])
  expect(result).toEqual({ a: [2], b: [1, 2] })
})

describe('records', () => {
  class Span extends record('Span', { start: field({ parse: Number }), end: field({ parse: Number }) }) {
    constructor(input) {
      super(input)
      if (!(this.start <= this.end)) throw new RangeError('A span cannot end before it starts.')
    }
  }

  test("a class's checks see only the final fields", () => {
    expect(applyPatch(Span.of(1, 2), diff(Span.of(1, 2), Span.of(5, 6)))).toEqual(Span.of(5, 6))
  })

  test('a value from elsewhere is parsed, and a refusal names the operation', () => {
    const base = { span: Span.of(1, 2) }
    expect(applyPatch(base, [{ op: 'replace', path: '/span/end', value: '7' }]).span.end).toBe(7)
    const patches = [
      { op: 'replace', path: '/span/start', value: 9 },
      { op: 'add', path: '/other', value: 1 },
    ]
    expect(() => applyPatch(base, patches)).toThrow(/operation 0 .* at \.span\.start.* cannot end before/)
  })

  test('a value from diff is not parsed a second time', () => {
    const Price = record('Price', { cents: field({ parse: (euros) => euros * 100 }) })
    expect(applyPatch(Price.of(1), diff(Price.of(1), Price.of(2))).cents).toBe(200)
  })
})

const Point = record('Point', { x: field() })
const STATE = freeze({
  list: [1, { a: 2 }],
  map: new Map([['a', [1]]]),
  sorted: new SortedMap([[1, { a: 1 }]]),
  set: new Set([1, { a: 1 }]),
  point: Point.of({ a: 1 }),
  date: new Date(0),
})

test.each([
  [
    { op: 'remove', path: ['list', 2] },
    'missing-key',
    /1 \(remove\) at \.list\[2\]\. There is nothing under 2/,
  ],
  [{ op: 'add', path: ['list', 3], value: 1 }, 'missing-key', /The list ends at 2/],
  [{ op: 'add', path: '/list/01', value: 1 }, 'missing-key', /no position "01"/],
  [{ op: 'replace', path: '/list/length', value: 2 ** 31 }, 'invalid-argument', /cannot be cut/],
  [{ op: 'replace', path: '/none', value: 1 }, 'missing-key', /nothing under "none"/],
  [{ op: 'add', path: '/date/x', value: 1 }, 'missing-key', /leads into Date.*no parts/],
  [{ op: 'add', path: '/point/y', value: 1 }, 'unknown-field', /no such field/],
  [{ op: 'remove', path: '/point/x' }, 'missing-field', /cannot be removed/],
  [{ op: 'add', path: ['set', { a: 1 }, 'b'], value: 1 }, 'missing-key', /member cannot be edited/],
  [{ op: 'move', from: '/list', path: '/list/1/b' }, 'invalid-argument', /into itself/],
  [{ op: 'copy', from: '/map/b', path: '/b' }, 'missing-key', /\(copy\) at \.map\.b\./],
  [{ op: 'test', path: '/list/0', value: 2 }, 'invalid-argument', /Expected 2, but found 1/],
  [{ op: 'remove', path: '' }, 'invalid-argument', /whole value/],
  [{ op: 'add', path: '/a' }, 'invalid-argument', /operation 1 at \.a\..*no value/],
  [{ op: 'swap', path: '/a' }, 'invalid-argument', /operation 1.*"swap"/],
  [{ op: 'remove', path: 'list' }, 'invalid-argument', /operation 1.*JSON Pointer/],
  [null, 'invalid-argument', /operation 1\. It is null/],
])('a bad patch gets an error that names it (%#)', (patch, code, message) => {
  const error = errorOf(() => applyPatch(STATE, [{ op: 'add', path: '/fine', value: 1 }, patch]))
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)])
})

test('what is not a list of patches is refused', () => {
  expect(() => applyPatch({}, { op: 'remove', path: '/a' })).toThrow("applyPatch's patches must be an array")
})

test.each([
  '/__proto__/polluted',
  '/constructor/prototype/polluted',
  '/list/__proto__/polluted',
  '/list/constructor/prototype/polluted',
  '/map/__proto__/polluted',
  '/point/__proto__/polluted',
  '/point/constructor/prototype/polluted',
])('the path %s reaches no prototype', (path) => {
  expect(errorOf(() => applyPatch(STATE, [{ op: 'add', path, value: 1 }])).code).toBe('missing-key')
  const from = path.replace('polluted', 'toString')
  expect(errorOf(() => applyPatch(STATE, [{ op: 'copy', from, path: '/a' }])).code).toBe('missing-key')
  expect([{}.polluted, [].polluted, Point.of(1).polluted]).toEqual([undefined, undefined, undefined])
})

test('__proto__ as a last key is data', () => {
  const result = applyPatch({}, [{ op: 'add', path: '/__proto__', value: { isAdmin: true } }])
  expect([result.isAdmin, Object.keys(result)]).toEqual([undefined, ['__proto__']])
})

test('no patch can nest a value past the depth limit', () => {
  const codeOf = (base, patches) => errorOf(() => applyPatch(base, patches)).code
  expect(codeOf({}, [{ op: 'add', path: '/a', value: nested(100_000, 1) }])).toBe('too-deep')
  expect(codeOf({}, [{ op: 'remove', path: '/a'.repeat(100_000) }])).toBe('too-deep')
  const sinking = Array.from({ length: 1200 }, () => [
    { op: 'add', path: '/b', value: {} },
    { op: 'move', from: '/a', path: '/b/a' },
    { op: 'move', from: '/b', path: '/a' },
  ])
  expect(codeOf({ a: 1 }, sinking.flat())).toBe('too-deep')
  const doubling = Array.from({ length: 12 }, (_, at) => ({
    op: 'copy',
    from: '',
    path: '/a'.repeat(2 ** at),
  }))
  expect(codeOf({}, doubling)).toBe('too-deep')
})

test('whatever it is given, it returns a frozen value or throws a ValueError, and changes nothing', () => {
  const key = fc.constantFrom(0, 1, 2, -1, 1.5, '-', 'a', 'x', 'length', '__proto__', null, { a: 1 })
  const keys = fc
    .tuple(fc.constantFrom(...Object.keys(STATE)), fc.array(key, { maxLength: 2 }))
    .map(([first, rest]) => [first, ...rest])
  const pointer = keys.map((path) =>
    path.map((step) => `/${JSON.stringify(step).replaceAll('"', '')}`).join(''),
  )
  const path = fc.oneof({ weight: 9, arbitrary: keys }, { weight: 4, arbitrary: pointer }, json)
  const op = fc.constantFrom('add', 'add', 'remove', 'replace', 'move', 'copy', 'test')
  const patch = fc.oneof(
    { weight: 30, arbitrary: fc.record({ op, path, from: path, value: json }) },
    fc.anything(),
  )
  const text = String(new SortedMap([[1, STATE]]))
  const outcomes = new Set()
  function outcomeOf(patches) {
    try {
      const result = applyPatch(STATE, patches)
      return isFrozen(result) && equals(applyPatch(result, diff(result, STATE)), STATE) ? 'applied' : result
    } catch (error) {
      const isClear = error instanceof ValueError && /^applyPatch .* operation \d/.test(error.message)
      return isClear && error.cause instanceof ValueError ? 'refused' : error
    }
  }
  checkProperty(
    fc.property(fc.array(patch, { minLength: 1, maxLength: 3 }), (patches) => {
      outcomes.add(outcomeOf(patches))
    }),
    1500,
  )
  expect(outcomes).toEqual(new Set(['applied', 'refused']))
  expect(String(new SortedMap([[1, STATE]]))).toBe(text)
})
