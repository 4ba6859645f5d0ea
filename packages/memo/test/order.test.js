import { memoize } from '@selfsame/memo'
import { checkProperty, collectGarbage } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const step = fc.record({
  action: fc.constantFrom('call', 'call', 'call', 'call', 'has', 'delete', 'invalidate'),
  id: fc.nat(11),
})

test('after any run of calls and deletions, exactly the most recently used results are held', () => {
  checkProperty(
    fc.property(fc.integer({ min: 1, max: 8 }), fc.array(step, { size: 'medium' }), (maxSize, steps) => {
      const memoised = memoize(() => {}, { maxSize })
      const keyOf = (id) => (id % 2 ? id : { id })
      let held = []
      for (const { action, id } of steps) {
        if (action === 'call') memoised(keyOf(id))
        else if (action === 'invalidate') memoised.invalidate(([key]) => (key.id ?? key) === id)
        else memoised[action](keyOf(id))
        if (action !== 'has') held = held.filter((other) => other !== id)
        if (action === 'call') held = [...held, id].slice(-maxSize)
        expect(held.filter((other) => !memoised.has(keyOf(other)))).toEqual([])
        expect(memoised.stats().size).toBe(held.length)
      }
    }),
  )
})

test('a deleted result is freed while older and newer ones stay', async () => {
  const memoised = memoize(() => ({}), { maxSize: 10 })
  const references = Array.from({ length: 15 }, (_, id) => new WeakRef(memoised({ id })))
  memoised.delete({ id: 8 })
  await collectGarbage()
  expect(references.flatMap((reference, id) => (reference.deref() ? id : []))).toEqual([
    5, 6, 7, 9, 10, 11, 12, 13, 14,
  ])
  expect(memoised.stats().size).toBe(9)
})
