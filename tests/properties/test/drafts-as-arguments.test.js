import { compare, equals, hash, share } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, intern, produce, thaw } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, nearPlans, plan, spell } from './plans.js'

test('a draft is compared and hashed as the value that it shows', () => {
  checkProperty(
    fc.property(nearPlans, ([a, b]) => {
      produce([build(a)], (draft) => {
        const [twin, other] = [[build(a)], [build(b)]]
        expect([equals(draft, twin), compare(draft, twin), hash(draft)]).toEqual([true, 0, hash(twin)])
        expect(equals(other, draft)).toBe(spell(a) === spell(b))
        expect(share(twin, draft) === draft).toBe(true)
      })
    }),
  )
})

test('what is made from a draft can be read after its recipe, and does not follow later edits', () => {
  checkProperty(
    fc.property(plan, (a) => {
      const copy = memoize(freeze)
      const made = []
      produce([build(a)], (draft) => {
        made.push(
          freeze(draft),
          thaw(draft),
          intern(draft),
          copy(draft),
          freeze(Object.freeze({ draft })).draft,
        )
        draft.push('later')
      })
      made.push(copy([build(a)]))
      expect(made.filter((value) => !equals(value, [build(a)])).length).toBe(0)
    }),
  )
})
