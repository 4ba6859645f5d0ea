import { family } from '@selfsame/registry'
import { expect, test } from 'vitest'

test('with a key, map gives the members that direct calls do', () => {
  const memberOf = family((id) => ({ id }), { key: (id) => id })
  const [seven, eight] = [7, 8].map(memberOf)
  expect([seven === memberOf(7), eight === [8].map(memberOf)[0], seven === eight]).toEqual([
    true,
    true,
    false,
  ])
})

test.each([
  ['is the key', (query) => query],
  ['is in the key', (query) => ({ query })],
])('an argument that %s is a frozen copy, and the others are as given', (_, key) => {
  const context = {}
  context.self = context
  const memberOf = family((query, given) => ({ query, given }), { key })
  const query = { page: 1 }
  const member = memberOf(query, context)
  query.page = 2
  expect([member.query, member.given === context]).toEqual([{ page: 1 }, true])
  expect(memberOf({ page: 1 })).toBe(member)
})

test.each([
  [{ key: 'id' }, "family's key must be a function"],
  [{ keys: String }, 'family has no option "keys"'],
])('the options %o are refused', (options, text) => {
  expect(() => family(Object, options)).toThrow(text)
})
