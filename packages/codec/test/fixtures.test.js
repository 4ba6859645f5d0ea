import { equals } from '@selfsame/equality'
import { describe, expect, test } from 'vitest'
import fixtures from './fixtures/version-1.json' with { type: 'json' }
import { samples } from './support/samples.js'
import { codec } from './support/types.js'

// Texts and fingerprints like these are in people's databases. If one fails, the code is wrong: never update it.

test('every sample has a fixture', () => {
  expect(Object.keys(fixtures)).toEqual(Object.keys(samples))
})

describe.each(Object.entries(fixtures))('format version 1: %s', (name, { text, fingerprint }) => {
  test('is read', () => {
    expect(equals(codec.parse(text), samples[name])).toBe(true)
  })

  test('is written', () => {
    expect(codec.stringify(samples[name])).toBe(text)
  })

  test('keeps its fingerprint', () => {
    expect(codec.fingerprint(samples[name])).toBe(fingerprint)
  })
})
