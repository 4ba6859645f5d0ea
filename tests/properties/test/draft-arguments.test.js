import { equals } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, isFrozen, produce } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, plan } from './plans.js'

/** `value` frozen, unless it has two equal keys, which cannot be. */
function frozenOrSkip(value) {
  try {
    return freeze(value)
  } catch (error) {
    fc.pre(error.code !== 'duplicate-key')
    throw error
  }
}

test('a memoised function gives back the draft that it was given, at any place among its arguments', () => {
  checkProperty(
    fc.property(plan, fc.nat(60), fc.nat(4), (content, padding, depth) => {
      const base = frozenOrSkip({ content: build(content), edits: 0 })
      const wrap = (part, levels) =>
        levels ? [...Array.from({ length: padding }, (_, id) => ({ id })), wrap(part, levels - 1)] : part
      const unwrap = (part) => (Array.isArray(part) ? unwrap(part.at(-1)) : part)
      const find = memoize(unwrap)

      find(wrap(base, depth))
      const next = produce(base, (draft) => {
        find(wrap(draft, depth)).edits++
        find(wrap(draft, depth)).edits++
      })
      const found = find(wrap(next, depth))
      expect([next.edits, equals(found, next), isFrozen(found)]).toEqual([2, true, true])
    }),
    200,
  )
})
