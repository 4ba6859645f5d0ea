import { LocalDate } from '@js-joda/core'
import { byIdentity, defineValueType, valueKey } from '@selfsame/core'
import { compare, difference, equals, hash, sameItems } from '@selfsame/equality'
import { List, Map as ImmutableMap } from 'immutable'
import { DateTime } from 'luxon'
import { createElement } from 'react'
import { Temporal } from 'temporal-polyfill'
import { expect, test } from 'vitest'

const range = (length) => Array.from({ length }, (_, index) => index)
const [gt, lt] = [Symbol('gt'), Symbol('lt')]
const entries = range(300).map((index) => [`key ${index}`, { index }])
const suspicious = () =>
  JSON.parse('{"constructor":{},"valueOf":1,"equals":2,"hashCode":3,"__proto__":{"a":1}}')

class Secret {
  #value
  constructor(value) {
    this.#value = value
  }
  reveal() {
    return this.#value
  }
}

class Money {
  constructor(amount, currency) {
    Object.assign(this, { amount, currency })
  }
  [valueKey]() {
    return [this.amount, this.currency]
  }
}
class Debt extends Money {}

defineValueType(DateTime, (time) => [time.toMillis(), time.zoneName])

const EQUAL = {
  NaN: [NaN, NaN],
  'zero and negative zero': [{ a: 0 }, { a: -0 }],
  'a hole and undefined': [Array(2), [undefined, undefined]],
  'keys in another order': [
    { a: 1, b: 2, [gt]: 3 },
    { [gt]: 3, b: 2, a: 1 },
  ],
  'two 300-entry maps filled in opposite orders': [
    new Map(entries),
    new Map(structuredClone(entries).toReversed()),
  ],
  'a null-prototype object and its plain twin': [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  'two invalid dates': [new Date(NaN), new Date('never')],
  'sets of an empty object': [new Set([{}]), new Set([{}])],
  'data with keys named like methods': [suspicious(), suspicious()],
  'hidden properties': [Object.defineProperties({}, { a: { value: 1 }, [gt]: { value: 1 } }), {}],
  'valueKey instances': [new Money(5, 'EUR'), new Money(5, 'EUR')],
  'instances of a defined value type': [
    DateTime.utc(2020, 1, 1),
    DateTime.fromISO('2020-01-01', { zone: 'utc' }),
  ],
  'Immutable.js collections': [ImmutableMap({ a: List([1]) }), ImmutableMap({ a: List([1]) })],
  'js-joda dates': [LocalDate.of(2020, 1, 1), LocalDate.parse('2020-01-01')],
  'a frozen object and a writable one': [Object.freeze({ a: 1 }), { a: 1 }],
}

const UNEQUAL = {
  'swapped values': [
    { a: 1, b: 2 },
    { a: 2, b: 1 },
  ],
  'a number and a bigint': [1, 1n],
  'a number and a string': [1, '1'],
  'a number and its box': [1, Object(1)],
  'an undefined property and none': [{ a: undefined }, {}],
  'undefined under different keys': [{ a: undefined }, { b: undefined }],
  'an own key and an inherited one': [{ constructor: Object }, { other: 1 }],
  'different symbol keys': [{ [gt]: 5 }, { [lt]: 5 }],
  'a symbol key beside equal string keys': [{ a: 1, [gt]: 5 }, { a: 1 }],
  'two dates': [new Date(1), new Date(2)],
  'two Temporal durations': [Temporal.Duration.from({ hours: 1 }), Temporal.Duration.from({ minutes: 60 })],
  'instances with only private fields': [new Secret(1), new Secret(2)],
  'an object and an array': [{}, []],
  'a map and a set': [new Map(), new Set()],
  'data under __proto__': [suspicious(), JSON.parse(JSON.stringify(suspicious()).replace('"a":1', '"a":2'))],
  'data with equals and hashCode functions': [
    { equals: () => true, hashCode: Number },
    { equals: () => true, hashCode: Number },
  ],
  'sets whose repeats differ': [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  'maps with equal keys and swapped values': [
    new Map([
      [[1], 1],
      [[2], 2],
    ]),
    new Map([
      [[1], 2],
      [[2], 1],
    ]),
  ],
  'equal keys of different classes': [new Money(5, 'EUR'), new Debt(5, 'EUR')],
  'one instant in two zones': [DateTime.utc(2020), DateTime.utc(2020).setZone('UTC+1')],
  errors: [new Error('a'), new Error('a')],
  'React elements': [createElement('p'), createElement('p')],
  'objects marked byIdentity': [byIdentity({}), byIdentity({})],
}

test.each(Object.entries(EQUAL))('equal: %s', (_, [left, right]) => {
  expect([equals(left, right), equals(right, left), compare(left, right), difference(left, right)]).toEqual([
    true,
    true,
    0,
    undefined,
  ])
  expect(hash(left)).toBe(hash(right))
})

test.each(Object.entries(UNEQUAL))('unequal: %s', (_, [left, right]) => {
  expect([equals(left, right), equals(right, left), compare(left, right) * compare(right, left)]).toEqual([
    false,
    false,
    -1,
  ])
  expect(difference(left, right)).toBeDefined()
})

test('the 49 dominoes are 28 values when the order of the halves is ignored, and 49 with no valueKey', () => {
  class Tile {
    constructor(...halves) {
      this.halves = halves
    }
  }
  class Domino extends Tile {
    [valueKey]() {
      return this.halves.toSorted((a, b) => a - b)
    }
  }
  const countDistinct = (Type) =>
    range(49)
      .map((index) => new Type(index % 7, Math.floor(index / 7)))
      .filter((tile, index, tiles) => tiles.findIndex((other) => equals(tile, other)) === index).length
  expect([countDistinct(Domino), countDistinct(Tile)]).toEqual([28, 49])
})

test('sameItems counts repeats and ignores order', () => {
  expect(sameItems(new Map(entries).values(), new Map(structuredClone(entries).toReversed()).values())).toBe(
    true,
  )
  expect(sameItems([1, 1, 2], [1, 2, 2])).toBe(false)
  expect(() => sameItems([1], 5)).toThrow("sameItems' second argument must be iterable, but got 5.")
})

test('the members of two sets are matched with a linear number of comparisons', () => {
  let reads = 0
  const member = (id) => ({
    get id() {
      reads++
      return id
    },
  })
  expect(equals(new Set(range(2000).map(member)), new Set(range(2000).toReversed().map(member)))).toBe(true)
  expect(reads).toBeLessThan(2000 * 6)
})

test('a large value that was found equal is compared again once it has been edited', () => {
  const [left, right] = [range(500), range(500)].map((items) => Object.freeze({ items }))
  expect(equals(left, right)).toBe(true)
  right.items[250] = -1
  expect(equals(left, right)).toBe(false)
})

test("a class whose own equals recurses for ever gives too-deep, not the engine's overflow", () => {
  class Loop {
    equals(other) {
      return equals([this], [other])
    }
    hashCode() {
      return 0
    }
  }
  expect(() => equals(new Loop(), new Loop())).toThrow(expect.objectContaining({ code: 'too-deep' }))
})

test.each(['TemporalRange', 'Vec3Array'])(
  'a class that calls itself %s is not taken for a built-in',
  (tag) => {
    class Own {
      [Symbol.toStringTag] = tag
    }
    expect(equals(new Own(), new Own())).toBe(false)
  },
)
