// Where `equals` differs from Node's `isDeepStrictEqual`, and why. Equal here: 0 and -0, which a Map takes for one key;
// a hole and `undefined`, and arrays with named properties, since an array is its items; values that differ only in
// where they were made (a null prototype, another realm, a FrozenMap, a Buffer); and regular expressions that differ
// in `lastIndex`, the state of a search. Unequal here: instances and errors, which may differ in state that cannot be
// seen, and React elements, which refer to the whole tree.
import { isDeepStrictEqual } from 'node:util'
import { runInNewContext } from 'node:vm'
import { equals, hash } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// Everything on which the two are meant to agree. Few leaves, so that two values are often equal.
const leaf = fc.oneof(
  fc.constantFrom(0, 1, NaN, 1n, '1', '', true, null, undefined),
  fc.nat(1).map((time) => new Date(time)),
  fc.constantFrom('g', 'i').map((flags) => new RegExp('a', flags)),
  fc.constantFrom(1, '1').map(Object),
  fc
    .tuple(fc.constantFrom(Uint8Array, Int8Array), fc.array(fc.nat(1), { maxLength: 2 }))
    .map(([Type, items]) => Type.from(items)),
)
const key = fc.constantFrom('a', 'b', 'valueOf', Symbol('s'))
const { value } = fc.letrec((tie) => {
  const list = (item) => fc.array(item, { maxLength: 3 })
  const part = tie('value')
  return {
    value: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      leaf,
      list(part),
      list(fc.tuple(key, part)).map(Object.fromEntries),
      list(part).map((members) => new Set(members)),
      list(fc.tuple(part, part)).map((entries) => new Map(entries)),
    ),
  }
})

test('agrees with isDeepStrictEqual', () => {
  checkProperty(
    fc.property(fc.oneof(fc.clone(value, 2), fc.tuple(value, value)), ([left, right]) => {
      expect(equals(left, right)).toBe(isDeepStrictEqual(left, right))
    }),
    3000,
  )
})

class Point {
  x = 1
}

// The same list, with reasons, is in docs/equality.md.
test.each([
  ['0 and -0', 0, -0, true],
  ['a hole and undefined', Array(1), [undefined], true],
  ['an array with an extra property', Object.assign([1], { extra: 1 }), [1], true],
  ['a null prototype', Object.create(null), {}, true],
  ['another realm', runInNewContext('({ list: [1] })'), { list: [1] }, true],
  ['a frozen map', freeze(new Map()), new Map(), true],
  ['a Buffer', Buffer.of(1), Uint8Array.of(1), true],
  ["a RegExp's lastIndex", Object.assign(/a/g, { lastIndex: 1 }), /a/g, true],
  ['instances of an ordinary class', new Point(), new Point(), false],
  ['errors', new Error('e'), new Error('e'), false],
  [
    'React elements',
    { $$typeof: Symbol.for('react.element') },
    { $$typeof: Symbol.for('react.element') },
    false,
  ],
])('differs from isDeepStrictEqual on purpose for %s', (_, left, right, expected) => {
  expect([equals(left, right), isDeepStrictEqual(left, right)]).toEqual([expected, !expected])
})

test('every built-in from another realm equals its twin, hashes like it and can be frozen', () => {
  const source =
    '({ a: [1], m: new Map([[{}, new Set([1])]]), d: new Date(5), r: /a/g, b: Uint8Array.of(1), n: Object(1) })'
  const local = {
    a: [1],
    m: new Map([[{}, new Set([1])]]),
    d: new Date(5),
    r: /a/g,
    b: Uint8Array.of(1),
    n: Object(1),
  }
  const foreign = runInNewContext(source)
  expect([equals(foreign, local), hash(foreign), equals(freeze(foreign), local)]).toEqual([
    true,
    hash(local),
    true,
  ])
})
