import { freeze } from '@selfsame/records'
import { BiMap, ValueMap, ValueSet } from '@selfsame/registry'
import { expect, test } from 'vitest'

test.each([
  ['ValueMap', (n) => new ValueMap([[[1], n]]), (n) => new Map([[[1], n]])],
  ['BiMap', (n) => new BiMap([[[1], n]]), (n) => new Map([[[1], n]])],
  ['ValueSet', (n) => new ValueSet([[n]]), (n) => new Set([[n]])],
])('toEqual compares a %s by its contents, and a frozen one with a native one', (_, ours, native) => {
  expect({ part: ours(1) }).toEqual({ part: ours(1) })
  expect({ part: ours(1) }).not.toEqual({ part: ours(2) })
  expect(freeze({ part: ours(1) })).toEqual({ part: native(1) })
  expect(freeze({ part: ours(1) })).not.toEqual({ part: native(2) })
})
