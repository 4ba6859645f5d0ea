import { parse, stringify } from '@selfsame/codec'
import { ValueError } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { isFrozen } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { samples } from './support/samples.js'
import { codec, textOf } from './support/types.js'

const clean = codec.stringify(samples)
const indented = JSON.stringify(JSON.parse(clean), null, '\t')

test.each([
  ['a byte-order mark', '\ufeff' + clean],
  ['surrounding white space', `\n ${clean}\r\n`],
  ['indentation', indented],
  ['CRLF', indented.replaceAll('\n', '\r\n')],
  ['its version last', JSON.stringify({ value: JSON.parse(clean).value, selfsame: 1 })],
])('a text with %s parses as the clean one does', (_, text) => {
  expect(codec.stringify(codec.parse(text))).toBe(clean)
})

test('a text that is cut anywhere says so', () => {
  const text = stringify({ tags: new Set(['a']), at: new Date(0) })
  for (let length = 1; length < text.length; length++) {
    const error = errorOf(() => parse(text.slice(0, length)))
    expect(error.code).toBe('invalid-text')
    expect(error.message).toContain('cut short')
  }
})

test.each([
  [' ', 'is empty'],
  ['<!doctype html>', 'not JSON: it begins "<!doctype html>"'],
  ['null', 'no "selfsame" format version'],
  ['{"page":1}', 'no "selfsame" format version'],
  ['[{"a":1},2]', 'no "selfsame" format version'],
  ['{"selfsame":"1","value":[1]}', 'no "selfsame" format version'],
  ['{"selfsame":0,"value":[1]}', 'no "selfsame" format version'],
  ['{"selfsame":1}', 'in place of its table'],
  ['{"selfsame":1,"value":[]}', 'in place of its table'],
  ['{"selfsame":1,"value":0}', 'in place of its table'],
])('the foreign text %j is named as such', (text, words) => {
  const error = errorOf(() => parse(text))
  expect(error.code).toBe('invalid-text')
  expect(error.message).toContain(words)
})

test.each(['{"selfsame":2,"other":{}}', '{"selfsame":2 and no more JSON'])(
  '%s is in a newer format',
  (text) => {
    const error = errorOf(() => parse(text))
    expect(error.code).toBe('newer-format')
    expect(error.message).toContain('version 2')
  },
)

// Each is the rest of a table whose entry 0 is `{ at: 1 }`.
test.each([
  ['a reference past the end', [[2]]],
  ['a reference that is no index', [[1.5], 1, 1]],
  ['a reference to a property of the table', [{ a: 'length' }]],
  ['a value in place of a reference', [[[0]]]],
  ["devalue's hole", [[-2]]],
  ["devalue's sparse array", [[-7, 4_000_000_000]]],
  ['an unknown tag', [['Function', 'return 1']]],
  ['a tag from Object.prototype', [['constructor', '']]],
  ['a Temporal tag that is no type', [['Temporal.Now', '']]],
  ['a map key without a value', [['Map', -1]]],
  ['an object key without a value', [['null', 'a']]],
  ['a repeated object key', [['Plain', 'a', -1, 'a', -3]]],
  ['an object key that is no symbol', [['Plain', 2, -1], 5]],
  ['equal map keys', [['Map', 2, -1, 3, -3], [], []]],
  ['equal members', [['Set', 2, -6], 0]],
  ['a date in local time', [['Date', '2020-01-02T03:04']]],
  ['a date that does not exist', [['Date', '2021-02-30T00:00:00.000Z']]],
  ['an extra item', [['Date', '', '']]],
  ['an empty bigint', [['BigInt', '']]],
  ['a bigint in hex', [['BigInt', '0x10']]],
  ['a bad regular expression', [['RegExp', '(']]],
  ['a bad URL', [['URL', 'nowhere']]],
  ['a bad Temporal text', [['Temporal.PlainDate', '2021-02-30']]],
  ['a duration of mixed signs', [['Duration', 1, -1, 0, 0, 0, 0, 0, 0, 0, 0]]],
  ['a boxed undefined', [['Object', -1]]],
  ['a box that holds itself', [['Object', 1]]],
  ['bad base64', [['ArrayBuffer', 'AQ*=']]],
  ['base64 padded in the middle', [['ArrayBuffer', 'AQ==AQ==']]],
  ['cut base64', [['ArrayBuffer', 'AQI']]],
  ['a view on a length', [['Uint8Array', 2], 4_000_000_000]],
  [
    'a view on part of an element',
    [
      ['Int32Array', 2],
      ['ArrayBuffer', 'AQI='],
    ],
  ],
  ['record fields in a list', [['Record', 'Point', [-1]]]],
  [
    'the symbol that skips validation',
    [
      ['Plain', 2, -1],
      ['Symbol', 'selfsame.valid'],
    ],
  ],
  ['a forged React element', [{ $$typeof: 2 }, ['Symbol', 'react.element']]],
])('%s is refused with its path', (_, entries) => {
  const error = errorOf(() => codec.parse(textOf({ at: 1 }, ...entries)))
  expect(error).toMatchObject({ code: 'invalid-text', path: ['at'] })
})

test('two views on one buffer are refused', () => {
  const text = textOf([1, 2], ['Int8Array', 3], ['Uint8Array', 3], ['ArrayBuffer', 'AQI='])
  expect(errorOf(() => parse(text))).toMatchObject({ code: 'invalid-text', path: [1] })
})

test.each([[[0]], [{ self: 0 }], [['Set', 0]], [['Record', 'Point', { x: 0 }]], [['Value', 'Box', 0]]])(
  'the entry %j, which holds itself, is a cycle',
  (entry) => {
    expect(errorOf(() => codec.parse(textOf(entry))).code).toBe('cycle')
  },
)

test('any table gives a ValueError, or a frozen value that can be written again', () => {
  const { value: table } = JSON.parse(clean)
  const tags = [...new Set(table.map((entry) => entry?.[0]).filter((tag) => /^[A-Z]\w\w|null/.test(tag)))]
  const reference = fc.integer({ min: -2, max: 4 })
  const fields = fc.dictionary(fc.constantFrom('x', 'at', '__proto__'), reference)
  const item = fc.oneof(
    { weight: 5, arbitrary: reference },
    fc.constantFrom('', 'Point', 'Box', '1', null),
    fields,
  )
  const tagged = fc
    .tuple(fc.constantFrom(...tags), fc.array(item, { maxLength: 2 }))
    .map((parts) => parts.flat())
  const entry = fc.oneof(item, tagged, tagged, fc.array(reference, { maxLength: 2 }))
  checkProperty(
    fc.property(fc.array(entry, { minLength: 5, maxLength: 5 }), (entries) => {
      let value
      try {
        value = codec.parse(textOf(...entries))
      } catch (error) {
        if (error instanceof ValueError) return
        throw error
      }
      expect(isFrozen(value)).toBe(true)
      expect(equals(codec.parse(codec.stringify(value)), value)).toBe(true)
    }),
    5000,
  )
})
