import { FrozenMap, FrozenSet, freeze, produce } from '@selfsame/records'
import { expect, test, vi } from 'vitest'

test('frozen maps and sets pass toEqual against native ones, and only with the same contents', () => {
  const make = (n) => ({ set: new Set([n]), map: new Map([['a', new Map([[1, n]])]]) })
  expect(freeze(make(1))).toEqual(make(1))
  expect(make(1)).toStrictEqual(freeze(make(1)))
  expect(freeze(make(1))).not.toEqual(make(2))
})

test('a subclass keeps its own constructor', () => {
  class Prices extends FrozenMap {}
  expect([new Prices().constructor, new Prices() instanceof FrozenMap]).toEqual([Prices, true])
})

/** A set-like that notes what it is asked. */
function spyOn(members, size = members.length) {
  const asked = []
  function* keys() {
    try {
      for (const member of members) {
        asked.push(`key ${member}`)
        yield member
      }
    } finally {
      asked.push('closed')
    }
  }
  const has = (member) => asked.push(`has ${member}`) && members.includes(member)
  return { asked, size, has, keys }
}

test.each([
  ['isSupersetOf', spyOn([1, 9, 2]), ['key 1', 'key 9', 'closed']],
  ['isSupersetOf', spyOn([1], Infinity), []],
  ['isDisjointFrom', spyOn([2, 7, 8, 9]), ['has 1', 'has 2']],
  ['isDisjointFrom', spyOn([1, 9]), ['key 1', 'closed']],
  ['isSubsetOf', spyOn([1, 7, 8]), ['has 1', 'has 2']],
])('%s stops as soon as it knows (%#)', (method, other, expected) => {
  expect([new FrozenSet([1, 2, 3])[method](other), other.asked]).toEqual([false, expected])
})

test('a native set with equal members is still judged by value', () => {
  const set = new FrozenSet([[1]])
  const repeats = new Set([[1], [1]])
  expect([set.isSupersetOf(repeats), set.isDisjointFrom(repeats)]).toEqual([true, false])
})

test('getOrInsertComputed gives its callback 0 for -0', () => {
  const create = vi.fn(() => 'zero')
  produce(new FrozenMap(), (draft) => void draft.getOrInsertComputed(-0, create))
  expect(create.mock.calls[0][0]).toBe(0)
})
