import { equals } from '@selfsame/equality'
import { FrozenMap, FrozenSet, freeze } from '@selfsame/records'
import { enableMapSet, freeze as immerFreeze } from 'immer-10.0'
import { expect, test } from 'vitest'

enableMapSet()

test.each([
  [FrozenSet, () => new Set([1])],
  [FrozenMap, () => new Map([[1, 2]])],
])('a collection that immer 10.0 has locked has no state of its own: %#', (Frozen, make) => {
  const locked = immerFreeze(make())
  expect(equals(locked, make())).toBe(true)
  expect(freeze(locked)).toBeInstanceOf(Frozen)
})
