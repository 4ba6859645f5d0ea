import { ValueError, defineValueType } from '@selfsame/core'
import { count, live, max, min } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { errorOf } from '@selfsame/test-support'
import dayjs from 'dayjs'
import { Decimal } from 'decimal.js'
import { describe, expect, test } from 'vitest'

function sales() {
  const registry = new Registry({ key: ({ id }) => id })
  registry.replaceAll([
    { id: 1, day: '2026-03-20', price: '10.5' },
    { id: 2, day: '2026-01-05', price: '9' },
    { id: 3, day: '2026-03-02', price: '10.50' },
  ])
  return live(registry)
}

const idsOf = (collection) => collection.get().map(({ id }) => id)

describe.each([
  ['dayjs', ({ day }) => dayjs(day).startOf('month'), (a, b) => a.diff(b)],
  ['Decimal', ({ price }) => new Decimal(price), (a, b) => a.comparedTo(b)],
])('a key of %s', (_, keyOf, compare) => {
  test.each([
    ['sortBy', (all) => all.sortBy(keyOf)],
    ['sortBy', (all) => all.sortBy((sale) => [keyOf(sale), sale.id])],
    ['groupBy', (all) => all.groupBy(keyOf)],
    ['groupBy', (all) => all.groupBy((sale) => ({ by: keyOf(sale) }))],
    ['min', (all) => all.summarize({ least: min(keyOf) })],
    ['max', (all) => all.summarize({ most: max(keyOf) })],
    ['range', (all) => all.sortBy((sale) => +keyOf(sale)).range(keyOf(all.get()[0]))],
    [
      'join',
      (all) =>
        all.join(
          all.groupBy((sale) => +keyOf(sale)),
          keyOf,
          (sale) => sale,
        ),
    ],
  ])('is refused by %s, with the remedy', (step, query) => {
    const error = errorOf(() => query(sales()).get())
    expect(error).toBeInstanceOf(ValueError)
    expect(error.code).toBe('invalid-argument')
    expect(error.message).toMatch(new RegExp(`^${step} cannot compare .*valueOf.*defineValueType`, 's'))
  })

  test('works with compare, or as its valueOf', () => {
    const all = sales()
    const sorted = all.sortBy(keyOf, { compare })
    expect(idsOf(sorted)).toEqual([2, 1, 3])
    expect(idsOf(sorted.range(keyOf(all.get()[0])))).toEqual([1, 3])
    expect(+all.summarize({ least: min(keyOf, { compare }) }).get().least).toBe(+keyOf(all.get()[1]))
    const groups = all.groupBy((sale) => +keyOf(sale), { sales: count() })
    expect(groups.get().map((group) => group.sales)).toEqual([1, 2])
  })
})

test('a class that has been given a value type is a key', () => {
  class Price {
    constructor(text) {
      this.amount = new Decimal(text)
    }
    valueOf() {
      return this.amount.toNumber()
    }
  }
  defineValueType(Price, (price) => price.valueOf())
  expect(idsOf(sales().sortBy(({ price }) => new Price(price)))).toEqual([2, 1, 3])
})
