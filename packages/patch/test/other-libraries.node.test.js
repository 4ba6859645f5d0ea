import { equals } from '@selfsame/equality'
import { applyPatch, diff, toJsonPatch } from '@selfsame/patch'
import { field, record } from '@selfsame/records'
import { checkProperty, errorOf } from '@selfsame/test-support'
import fc from 'fast-check'
import * as immer from 'immer'
import * as immer9 from 'immer9'
import specCases from 'json-patch-test-suite/spec_tests.json'
import moreCases from 'json-patch-test-suite/tests.json'
import * as rfc6902 from 'rfc6902'
import { describe, expect, test } from 'vitest'
import { document, json } from './random.js'

describe.each([
  ['11', immer],
  ['9', immer9],
])('immer %s', (_, library) => {
  library.enablePatches()
  library.enableMapSet()
  const { produceWithPatches } = new library.Immer({ autoFreeze: library === immer })
  const EDITS = {
    push: ({ list }, value) => list.push(value),
    unshift: ({ list }, value) => list.unshift(value),
    splice: ({ list }, _value, at) => list.splice(at, 2),
    reverse: ({ list }) => list.reverse(),
    assign: (draft, value, at) => Object.assign(draft.rows[at % 2], { [at]: value }),
    delete: (draft) => delete draft.rest,
    set: ({ map }, value, at) => map.set(at, { value }),
    inside: ({ map }, value, at) => Object.assign(map.get(at) ?? {}, { value }),
    unset: ({ map }, _value, at) => map.delete(at),
    add: ({ set }, _value, at) => set.add(at),
    drop: ({ set }, _value, at) => set.delete(at),
    member: ({ set }) => set.forEach((member) => typeof member === 'object' && member.n++),
  }
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), json, fc.nat(3))

  test('its patches and their inverses give what it does', () => {
    checkProperty(
      fc.property(document, fc.array(edit, { maxLength: 5 }), (start, edits) => {
        const base = { ...start, rows: [{}, {}], map: new Map([[1, {}]]), set: new Set([2, { n: 0 }, 1]) }
        const [next, patches, inverse] = produceWithPatches(base, (draft) => {
          for (const [name, value, at] of edits) EDITS[name](draft, structuredClone(value), at)
        })
        expect(equals(applyPatch(base, patches), next)).toBe(true)
        expect(equals(applyPatch(next, inverse), base)).toBe(true)
      }),
    )
  })

  test('its patch for a recipe that returns nothing gives undefined', () => {
    const [, patches] = produceWithPatches({ a: 1 }, () => library.nothing)
    expect(applyPatch({ a: 1 }, patches)).toBeUndefined()
  })
})

describe('RFC 6902', () => {
  // The suite's authors mark some cases as disabled; others have a comment and no patch.
  const cases = [...specCases, ...moreCases].filter((item) => item.patch && !item.disabled)

  test.each(cases.filter((item) => !item.error))("json-patch-test-suite's case %# applies", (item) => {
    expect(applyPatch(item.doc, item.patch)).toEqual(item.expected ?? item.doc)
  })

  test.each(cases.filter((item) => item.error))("json-patch-test-suite's case %# is refused", (item) => {
    expect(errorOf(() => applyPatch(item.doc, item.patch)).name).toBe('ValueError')
  })

  test("the rfc6902 library applies toJsonPatch's output, and we apply its patches", () => {
    checkProperty(
      fc.property(document, document, (before, after) => {
        const text = JSON.stringify(toJsonPatch(diff(before, after)))
        const theirs = JSON.parse(JSON.stringify(before))
        expect(rfc6902.applyPatch(theirs, JSON.parse(text)).filter(Boolean)).toEqual([])
        expect(theirs).toEqual(after)
        expect(applyPatch(before, JSON.parse(text))).toEqual(after)
        expect(applyPatch(before, rfc6902.createPatch(before, after))).toEqual(after)
      }),
    )
  })

  const Point = record('Point', { x: field() })

  test.each([
    [{}, { when: { at: new Date(0) } }, /at \.when\. JSON cannot hold Date\(1970.* at \.at\./],
    [{}, { a: undefined }, /cannot hold undefined/],
    [[], [NaN], /cannot hold NaN/],
    [[], [1n], /cannot hold 1n/],
    [[], [Point.of(1)], /cannot hold Point\(x=1\)/],
    [{}, { [Symbol('s')]: 1 }, /cannot hold the key Symbol\(s\)/],
    [[], [{ [Symbol('s')]: 1 }], /cannot hold a symbol/],
    [{ m: new Map() }, { m: new Map([[1, 2]]) }, /at \.m\[1\]\. JSON cannot hold the map/],
    [{ s: new Set(['a']) }, { s: new Set() }, /cannot hold the set/],
  ])('toJsonPatch refuses and names what JSON cannot hold (%#)', (before, after, message) => {
    const error = errorOf(() => toJsonPatch(diff(before, after)))
    expect([error.code, error.message]).toEqual(['not-portable', expect.stringMatching(message)])
  })
})
