import { LocalDate } from '@js-joda/core'
import { valueKey } from '@selfsame/core'
import { equals } from '@selfsame/equality'
import { checkLaws } from '@selfsame/equality/testing'
import { errorOf } from '@selfsame/test-support'
import { List } from 'immutable'
import { expect, test } from 'vitest'

let ticks = 0

function samplesOf(methods) {
  class Suspect {
    constructor(n) {
      this.n = n
    }
  }
  Object.assign(Suspect.prototype, methods)
  return [1, 1, 2, 3].map((n) => new Suspect(n))
}

const sound = {
  equals(other) {
    return this.n === other.n
  },
  hashCode() {
    return this.n
  },
}

test('sound classes pass', () => {
  const samples = [
    ...samplesOf(sound),
    List([1]),
    List([1]),
    List([2]),
    LocalDate.of(2020, 1, 1),
    { a: 1 },
    5,
  ]
  expect(() => checkLaws(samples)).not.toThrow()
})

test.each([
  [
    'breaks symmetry',
    {
      ...sound,
      equals(other) {
        return this.n <= other.n
      },
    },
  ],
  [
    'breaks transitivity',
    {
      ...sound,
      equals(other) {
        return Math.abs(this.n - other.n) <= 1
      },
    },
  ],
  ['breaks reflexivity', { ...sound, equals: () => false }],
  [
    'breaks equal-means-same-hash',
    {
      ...sound,
      hashCode() {
        return (this.code ??= ++ticks)
      },
    },
  ],
  ['has an unstable hash', { ...sound, hashCode: () => ++ticks }],
  ['has an unstable hash', { [valueKey]: () => ++ticks }],
  ['has a constant hash', { ...sound, hashCode: () => 7 }],
  ['has equals() but no hashCode()', { equals: () => true }],
  ['has hashCode() but no equals()', { hashCode: () => 1 }],
])('names a class that %s', (problem, methods) => {
  expect(errorOf(() => checkLaws(samplesOf(methods)))).toMatchObject({
    code: 'broken-law',
    message: expect.stringContaining(`Suspect ${problem}`),
  })
})

test('a class whose hashCode is constant still gets right answers', () => {
  const make = () => samplesOf({ ...sound, hashCode: () => 7 })
  expect(equals(new Set(make()), new Set(make().toReversed()))).toBe(true)
  expect(equals(new Set(make().slice(0, 3)), new Set(make().slice(1)))).toBe(false)
})
