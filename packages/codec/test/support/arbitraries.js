import fc from 'fast-check'
import { FrozenMap, FrozenSet, SortedMap } from '@selfsame/records'
import { Box, Cursor, Note, Point } from './types.js'

const codeUnits = fc
  .array(fc.oneof(fc.nat(0xffff), fc.integer({ min: 0xdbfe, max: 0xdc01 }), fc.nat(127)), { maxLength: 40 })
  .map((units) => String.fromCharCode(...units))

const wideLeaf = fc.oneof(
  fc.constantFrom(undefined, null, true, false, -0, NaN),
  fc.double(),
  fc.bigInt(),
  codeUnits,
  fc.string().map((key) => Symbol.for(key)),
  fc.date(),
  fc.uint8Array({ maxLength: 80, size: 'max' }),
  fc.float32Array(),
  fc.webUrl().map((text) => new URL(text)),
  fc.oneof(fc.double(), codeUnits).map(Object),
)

function valuesOf(leaf, key, maxLength) {
  return fc.letrec((tie) => {
    const list = (item) => fc.array(item, { maxLength })
    const value = tie('value')
    return {
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        list(value),
        list(fc.tuple(key, value)).map(Object.fromEntries),
        list(fc.tuple(key, value)).map((entries) => Object.setPrototypeOf(Object.fromEntries(entries), null)),
        // By way of the frozen collections, so that no two keys are equal.
        list(fc.tuple(value, value)).map((entries) => new Map(new FrozenMap(entries))),
        list(fc.tuple(value, value)).map((entries) => new SortedMap(entries)),
        fc.tuple(list(value), value).map(([items, total]) => Object.assign(items.slice(), { total })),
        list(value).map((members) => new Set(new FrozenSet(members))),
        fc.tuple(value, leaf).map(([x, y]) => new Point({ x, y })),
        fc.tuple(value, leaf).map(([text, seen]) => new Note({ text, seen })),
        value.map((at) => new Cursor({ at })),
        value.map((content) => new Box(content)),
      ),
    }
  }).value
}

const awkwardKey = fc.constantFrom('__proto__', 'constructor', 'toJSON', '0', '', Symbol.for('a'))

export const anyValue = valuesOf(wideLeaf, fc.oneof(awkwardKey, codeUnits), 4)

/** Values from so small a range that two of them are often equal, or nearly so. */
export const smallValue = valuesOf(fc.constantFrom(0, -0, '0', undefined), fc.constantFrom('x', 'y'), 2)
