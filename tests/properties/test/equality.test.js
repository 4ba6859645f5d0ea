import { compare, difference, equals, hash, sameItems } from '@selfsame/equality'
import { freeze, readonlyView } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, nearPlans, plan, spell, style } from './plans.js'

const spellAll = (plans) =>
  plans
    .map((a) => spell(a))
    .sort()
    .join(' ')

// Agreeing with equality of texts makes `equals` reflexive, symmetric and transitive.
test('equals is the equivalence that the plans spell out', () => {
  checkProperty(
    fc.property(nearPlans, style, style, ([a, b], first, second) => {
      const expected = spell(a) === spell(b)
      expect(equals(build(a, first), build(b, second))).toBe(expected)
      expect(equals(build(b, second), freeze(build(a, first)))).toBe(expected)
    }),
    1000,
  )
})

test('equal values hash alike, frozen or not, the first time and the second', () => {
  checkProperty(
    fc.property(plan, style, style, (a, first, second) => {
      const code = hash(build(a, first))
      const frozen = freeze(build(a, second))
      expect([hash(build(a, second)), hash(frozen), hash(frozen), hash([frozen])]).toEqual([
        code,
        code,
        code,
        hash([build(a)]),
      ])
      expect(code | 0).toBe(code)
    }),
    500,
  )
})

test('compare is zero exactly for equal values, and antisymmetric', () => {
  checkProperty(
    fc.property(nearPlans, style, style, ([a, b], first, second) => {
      const order = compare(build(a, first), build(b, second))
      expect(order === 0).toBe(spell(a) === spell(b))
      expect([-1, 0, 1]).toContain(order)
      const [left, right] = [build(a, first), build(b, second)]
      expect(compare(left, right) + compare(right, left)).toBe(0)
    }),
    1000,
  )
})

test('compare is transitive: every pair of a sorted list is in order', () => {
  checkProperty(
    fc.property(fc.array(nearPlans, { maxLength: 5 }), style, (pairs, how) => {
      const sorted = pairs
        .flat()
        .map((a, index) => [build(a, how + index)])
        .sort(compare)
      const misplaced = sorted.filter((left, index) =>
        sorted.slice(index).some((right) => compare(left, right) > 0),
      )
      expect(misplaced).toEqual([])
    }),
  )
})

test('difference finds an unequal place exactly when values are unequal', () => {
  checkProperty(
    fc.property(nearPlans, style, ([a, b], how) => {
      const found = difference(build(a), build(b, how))
      expect(found === undefined).toBe(spell(a) === spell(b))
      // Two undefined sides mean that one of them lacks the key.
      expect(!!found && equals(found.left, found.right) && found.left !== undefined).toBe(false)
    }),
    500,
  )
})

test('sameItems compares lists as multisets', () => {
  checkProperty(
    fc.property(fc.array(nearPlans, { maxLength: 3 }), style, (pairs, how) => {
      const left = pairs.flatMap(([a]) => [a, a])
      const right = pairs.flat().toReversed()
      const expected = spellAll(left) === spellAll(right)
      expect(
        sameItems(
          left.map((a) => build(a)),
          right.map((a) => build(a, how)),
        ),
      ).toBe(expected)
    }),
  )
})

test('a view equals what its target equals', () => {
  checkProperty(
    fc.property(plan, style, (a, how) => {
      const value = build(a, how)
      expect(equals(readonlyView(value), build(a))).toBe(true)
      expect(hash(readonlyView(value))).toBe(hash(build(a)))
    }),
  )
})
