import { equals } from '@selfsame/equality'
import { memoize } from '@selfsame/memo'
import { freeze, thaw } from '@selfsame/records'
import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { build, entriesOf, nearPlans, objectsIn, spell, style } from './plans.js'

function editInPlace(part, turn) {
  if (part instanceof Uint8Array) part[0] ^= 1
  else if (part instanceof URLSearchParams) part.set('a', String(turn % 2))
  else if (Object.isFrozen(part)) return
  else if (part instanceof Date) part.setTime(turn % 2)
  else if (!entriesOf(part)) return
  else if (part instanceof Map) part.set('edit', turn % 2)
  else if (part instanceof Set) void (part.delete('edit') || part.add('edit'))
  else if (Array.isArray(part)) void (turn % 2 ? part.pop() : part.push(0))
  else part['first' in part ? 'first' : 'edit'] = turn % 2
}

test('a memoised function returns what the plain one would, while its arguments are edited between calls', () => {
  const calls = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat()), fc.nat(2)), { maxLength: 20 })
  checkProperty(
    fc.property(nearPlans, calls, fc.integer({ min: 1, max: 4 }), ([a, b], steps, maxSize) => {
      const values = [build(a), build(b), freeze(build(a))]
      // The result is a copy of the arguments, so a stale one cannot pass for right.
      const copy = (...args) => args.map((arg) => ({ arg: deepCopy(arg) }))
      const memoised = memoize(copy, { maxSize })
      for (const [turn, [choice, where, count]] of steps.entries()) {
        const args = Array.from({ length: count }, (_, index) => values[(choice + index) % values.length])
        const parts = objectsIn(args[0])
        if (where !== null && parts.length) editInPlace(parts[where % parts.length], turn)
        expect(equals(memoised(...args), copy(...args))).toBe(true)
      }
      expect(memoised.stats().size).toBeLessThanOrEqual(maxSize)
    }),
    500,
  )
})

/** `thaw`, which would keep a record as it is, with records taken apart too. */
function deepCopy(value) {
  const entries = entriesOf(value)
  if (!entries) return thaw(value)
  const parts = entries.filter(([key]) => key !== 'note').map(([key, part]) => [key, deepCopy(part)])
  if (value instanceof Map) return new Map([...value].map((entry) => entry.map(deepCopy)))
  return Array.isArray(value) ? parts : { type: value instanceof Set ? Set : Object, parts: new Set(parts) }
}

test('a memoised function is called once for each distinct value', () => {
  checkProperty(
    fc.property(fc.array(nearPlans, { maxLength: 6 }), style, (pairs, how) => {
      const plans = pairs.flat()
      const memoised = memoize(() => {})
      plans.forEach((a, index) => memoised(build(a, how + index)))
      expect(memoised.stats().misses).toBe(new Set(plans.map((a) => spell(a, true))).size)
    }),
  )
})
