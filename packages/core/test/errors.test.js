import { ValueError, byIdentity, defineValueType, valueKey } from '@selfsame/core'
import { errorOf } from '@selfsame/test-support'
import { expect, test } from 'vitest'

test('a ValueError is a TypeError that says what happened, where, and what to do', () => {
  const cause = new Error('below')
  const error = new ValueError('cycle', 'It loops', { path: ['rows', 3, 'owner'], advice: 'Cut it.', cause })
  expect(error).toBeInstanceOf(TypeError)
  expect(error).toMatchObject({ name: 'ValueError', code: 'cycle', path: ['rows', 3, 'owner'], cause })
  expect(error.message).toBe('It loops at .rows[3].owner. Cut it.')
})

test('keys that are not identifiers are quoted, so that they cannot pass for part of the path', () => {
  const { message } = new ValueError('cycle', 'It loops', { path: ['a.b', 'x"\n', Symbol('s'), ''] })
  expect(message).toBe('It loops at ["a.b"]["x\\"\\n"][Symbol(s)][""].')
})

test('an error about the value itself has an empty path, and no cause unless given one', () => {
  const error = new ValueError('cycle', 'It loops')
  expect([error.message, error.path, 'cause' in error]).toEqual(['It loops.', [], false])
})

test('valueKey is a registered symbol, so that a class can be a value without importing anything', () => {
  expect(valueKey).toBe(Symbol.for('selfsame.valueKey'))
})

test('byIdentity returns its argument, with nothing added', () => {
  const object = {}
  expect(byIdentity(object)).toBe(object)
  expect(Reflect.ownKeys(object)).toEqual([])
})

test.each([
  [() => byIdentity(5), "byIdentity's argument must be an object, but got 5."],
  [() => defineValueType(Object, String), 'a class other than Object and Array'],
  [() => defineValueType({}, String), "defineValueType's type must be a class"],
  [() => defineValueType(class {}, 'id'), "defineValueType's key must be a function, but got string."],
])('bad input is refused with its cause (%#)', (action, text) => {
  expect(errorOf(action)).toMatchObject({ code: 'invalid-argument', message: expect.stringContaining(text) })
})
