import { equals } from '@selfsame/equality'
import { applyPatch, diff, merge } from '@selfsame/patch'
import { freeze, isFrozen } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, nearPlans, plan, spell, style } from './plans.js'

test('applying a diff gives the target, and the inverse leads back', () => {
  checkProperty(
    fc.property(nearPlans, style, style, ([from, to], fromStyle, toStyle) => {
      const before = build(from, fromStyle)
      const after = build(to, toStyle)
      const patched = applyPatch(before, diff(before, after))
      expect(equals(patched, after)).toBe(true)
      expect(isFrozen(patched)).toBe(true)
      expect(equals(applyPatch(patched, diff(after, before)), before)).toBe(true)
    }),
    600,
  )
})

test('a diff is empty exactly for equal values', () => {
  checkProperty(
    fc.property(nearPlans, style, ([from, to], anyStyle) => {
      expect(diff(build(from, anyStyle), build(from, anyStyle))).toEqual([])
      expect(diff(build(from), build(to)).length === 0).toBe(spell(from) === spell(to))
    }),
  )
})

test('where one side alone changed, or both did the same, a merge is that side', () => {
  checkProperty(
    fc.property(nearPlans, style, ([from, to], anyStyle) => {
      const base = freeze(build(from, anyStyle))
      const changed = freeze(build(to, anyStyle))
      const options = { onConflict: expect.unreachable }
      expect(merge(base, changed, base, options)).toBe(changed)
      expect(merge(base, base, changed, options)).toBe(changed)
      expect(equals(merge(base, changed, build(to, anyStyle), options), changed)).toBe(true)
      expect(equals(merge(base, build(from, anyStyle), changed, options), changed)).toBe(true)
    }),
    400,
  )
})

test('changes under different keys are both kept, whatever they are', () => {
  checkProperty(
    fc.property(nearPlans, nearPlans, plan, ([left, newLeft], [right, newRight], rest) => {
      const state = (a, b) => new Map(Object.entries({ a: build(a), b: build(b), c: build(rest) }))
      const merged = merge(state(left, right), state(newLeft, right), state(left, newRight), {
        onConflict: expect.unreachable,
      })
      expect(equals(merged, state(newLeft, newRight))).toBe(true)
      expect(isFrozen(merged)).toBe(true)
    }),
  )
})
