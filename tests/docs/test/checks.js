import { inspect } from 'node:util'
import { equals } from '@selfsame/equality'
import { errorOf } from '@selfsame/test-support'
import { expect } from 'vitest'

export function checkValue(actual, expected) {
  if (!equals(actual, expected))
    expect.fail(`The docs say ${inspect(expected)}, but it is ${inspect(actual)}.`)
}

/** `kind` is the code of a `ValueError`, or the name of another error. */
export function checkThrows(action, kind) {
  const error = errorOf(action)
  expect(error.code ?? error.name).toBe(kind)
}
