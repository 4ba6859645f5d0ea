import { checkProperty } from '@selfsame/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import fixtures from './fixtures/version-1.json' with { type: 'json' }
import { anyValue } from './support/arbitraries.js'
import { fingerprintOfText } from './support/specification.js'
import { codec } from './support/types.js'

const uncompared = { Note: ['seen'] }

function expectAgreement(value) {
  expect(fingerprintOfText(codec.stringify(value), uncompared)).toBe(codec.fingerprint(value))
}

test.each(Object.entries(fixtures))('a second implementation gives the fingerprint of: %s', (_, fixture) => {
  expect(fingerprintOfText(fixture.text, uncompared)).toBe(fixture.fingerprint)
})

test('a second implementation agrees on any value', () => {
  checkProperty(fc.property(anyValue, expectAgreement), 500)
})

test('a second implementation agrees on long strings, lists and binary data', () => {
  for (const length of [4090, 4091, 4092, 10_000]) {
    const numbers = Array.from({ length }, (_, index) => index)
    expectAgreement(['x'.repeat(length), '€'.repeat(length), numbers, Uint16Array.from(numbers)])
  }
})
