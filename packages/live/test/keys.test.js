import { compare } from '@selfsame/equality'
import { list, live, max, min } from '@selfsame/live'
import { createStore } from '@selfsame/selectors'
import { errorOf } from '@selfsame/test-support'
import { describe, expect, test } from 'vitest'
import { flight, idsOf, registryOf } from './flights.js'

const same = (value) => value
const collectionOf = (values) => live(createStore(values), { key: same })
const collator = new Intl.Collator('en', { numeric: true })

test('numbers in text sort by code unit, or with a numeric collator by their size', () => {
  const texts = collectionOf(['10', '2', '1'])
  expect(texts.sortBy(same).get()).toEqual(['1', '10', '2'])
  expect(texts.sortBy(same, { compare: collator.compare }).get()).toEqual(['1', '2', '10'])
  const options = { compare: collator.compare }
  expect(texts.summarize({ least: min(same, options), most: max(same, options) }).get()).toEqual({
    least: '1',
    most: '10',
  })
})

test('a missing key never reaches compare once it has a place, or is skipped', () => {
  const texts = collectionOf(['bb', null, 'a'])
  const byLength = (a, b) => a.length - b.length
  const sorted = texts.sortBy(same, { compare: byLength, missing: 'first', direction: 'descending' })
  expect(sorted.get()).toEqual([null, 'bb', 'a'])
  expect(sorted.range(null, 'cc').get()).toEqual(['a'])
  const least = texts.summarize({
    skipping: min(same, { compare: byLength, missing: 'skip' }),
    plain: min(same),
  })
  expect(least.get()).toEqual({ skipping: 'a', plain: null })
})

test('an array that is a key may be changed once it has been returned', () => {
  const scratch = []
  const keyOf = ({ id }) => Object.assign(scratch, [new Date(-id)])
  expect(idsOf(live(registryOf(3)).sortBy(keyOf).get())).toEqual([2, 1, 0])
})

test('a compare that contradicts itself loses and repeats no item', () => {
  const flights = registryOf(200)
  const sorted = live(flights).sortBy(({ delay }) => [delay % 5], {
    compare: (a, b) => (a[0] < b[0] ? -1 : 1),
  })
  const listed = sorted.summarize({ all: list() })
  for (let id = 0; id < 200; id += 7) {
    flights.delete(id)
    flights.set(flight(id + 1, id))
    for (const items of [sorted.get(), listed.get().all]) {
      expect(idsOf(items).sort(compare).join()).toBe(
        idsOf([...flights])
          .sort(compare)
          .join(),
      )
    }
  }
})

test('a compare that throws does so to the reader, until the key has gone', () => {
  const flights = registryOf(3)
  const problem = new Error('Negative')
  function strictly(a, b) {
    if (a < 0 || b < 0) throw problem
    return b - a
  }
  const sorted = live(flights).sortBy(({ delay }) => delay, { compare: strictly })
  const summary = sorted.summarize({ top: list(1), least: min(({ delay }) => delay, { compare: strictly }) })
  const readables = [sorted, summary, sorted.range(1)]
  for (const readable of readables) readable.get()
  flights.set(flight(1, -1))
  for (const readable of readables) expect(errorOf(readable.get)).toBe(problem)
  flights.set(flight(1, 9))
  expect(idsOf(sorted.get())).toEqual([1, 2, 0])
  expect(summary.get()).toEqual({ top: [flight(1, 9)], least: 9 })
  expect(idsOf(readables[2].get())).toEqual([0])
})

describe('a comparator in place of a key', () => {
  test.each([
    ['of fields', [flight(1), flight(2)], (a, b) => a.delay - b.delay],
    ['of numbers', [2, 1], (a, b) => a - b],
    ['of text', ['b', 'a'], (a, b) => a.localeCompare(b)],
    ['that is never 0', [1, 2], (a, b) => (a < b ? -1 : 1)],
    ['of a collator', ['b', 'a'], collator.compare],
    ['of this library', [2, 1], compare],
  ])('is refused, with what to write: one %s', (_, items, comparator) => {
    const error = errorOf(collectionOf(items).sortBy(comparator).get)
    expect(error.code).toBe('invalid-argument')
    expect(error.message).toContain('sortBy((item) => item.name)')
  })

  test('is not seen in a key function that has a second parameter', () => {
    const negated = (number, keepsSign) => (keepsSign === true ? number : -number)
    expect(collectionOf([0, 1, -1, 5]).sortBy(negated).get()).toEqual([5, 1, 0, -1])
    expect(collectionOf(['10', '1', '0']).sortBy(parseInt).get()).toEqual(['0', '1', '10'])
    expect(errorOf(collectionOf([null]).sortBy((item, _options) => item.name).get)).toBeInstanceOf(TypeError)
  })
})

test('an instance is a key by its identity, unless it has a primitive form', () => {
  class Team {}
  class Money {
    [Symbol.toPrimitive] = () => 1
  }
  expect(collectionOf([new Team(), new Team()]).groupBy(same).size.get()).toBe(2)
  expect(errorOf(collectionOf([new Money()]).groupBy(same).get).message).toContain('instances of Money')
})
