// Ten queries of an admin screen, each with its answer, and with the work that one write then costs it.
import { count, list, live, max, mean, sum } from '@selfsame/live'
import { Registry } from '@selfsame/registry'
import { computed } from '@selfsame/selectors'
import { expect, test } from 'vitest'
import { changesOf, counted, idsOf } from './flights.js'

function shop() {
  const customers = new Registry({ key: ({ id }) => id })
  const orders = new Registry({ key: ({ id }) => id })
  customers.replaceAll([
    { id: 1, name: 'Zoe', tags: ['new', 'trade'] },
    { id: 2, name: 'Émile', tags: ['trade'] },
    { id: 3, name: 'adam', tags: [] },
  ])
  orders.replaceAll([
    { id: 1, customer: 1, day: 1, total: 30, rating: 4 },
    { id: 2, customer: 2, day: 2, total: 80, rating: null },
    { id: 3, customer: 1, day: 2, total: 10, rating: 2 },
    { id: 4, customer: 1, day: 3, total: 20 },
    { id: 5, customer: 1, day: 5, total: 5, rating: 3 },
  ])
  const edit = (id, fields) => orders.set({ ...orders.get(id), ...fields })
  return { customers, orders, edit }
}

const namesOf = (items) => items.map(({ name }) => name)

test("names in a language's order", () => {
  const { customers } = shop()
  const byName = live(customers).sortBy(({ name }) => name, { compare: new Intl.Collator('fr').compare })
  expect(namesOf(byName.get())).toEqual(['adam', 'Émile', 'Zoe'])
  customers.add({ id: 4, name: 'eve', tags: [] })
  expect(namesOf(byName.range('e', 'f').get())).toEqual(['Émile', 'eve'])
})

test('a search', () => {
  const { customers } = shop()
  const found = live(customers).filter(({ name }) => name.toLowerCase().includes('e'))
  expect([namesOf(found.slice(0, 1).get()), found.size.get()]).toEqual([['Zoe'], 2])
})

test('the best rated first, with those that have no rating last', () => {
  const { orders } = shop()
  const rated = (direction) => live(orders).sortBy(({ rating }) => rating, { direction, missing: 'last' })
  expect(idsOf(rated('descending').get())).toEqual([1, 5, 3, 2, 4])
  expect(idsOf(rated('ascending').get())).toEqual([3, 5, 1, 2, 4])
  expect(idsOf(rated('ascending').range(3).get())).toEqual([5, 1])
})

test('orders between two days, from a form with one field left empty', () => {
  const byDay = live(shop().orders).sortBy(({ day }) => day)
  expect(idsOf(byDay.range(3, null).get())).toEqual([4, 5])
  expect(idsOf(byDay.range(null, 2).get())).toEqual([1])
})

test('totals, over a column that has gaps', () => {
  const { orders, edit } = shop()
  const totals = live(orders).summarize({
    orders: count(),
    stars: sum(({ rating }) => rating),
    rating: mean(({ rating }) => rating),
    best: max(({ rating }) => rating),
  })
  expect(totals.get()).toEqual({ orders: 5, stars: 9, rating: 3, best: 4 })
  edit(1, { rating: null })
  expect(totals.get()).toEqual({ orders: 5, stars: 5, rating: 2.5, best: 3 })
})

test('a count of each tag', () => {
  const { customers } = shop()
  const tagsOf = counted(({ tags }) => tags)
  const heard = changesOf(
    live(customers)
      .flatMap(tagsOf)
      .groupBy((tag) => tag, { customers: count() }),
  )
  tagsOf.take()
  customers.set({ id: 3, name: 'adam', tags: ['new'] })
  expect(heard).toEqual([
    [
      { key: 'new', customers: 2 },
      { key: 'trade', customers: 2 },
    ],
  ])
  expect(tagsOf.take()).toBe(1)
})

test('the top three of each group', () => {
  const { orders, edit } = shop()
  const tops = live(orders)
    .sortBy(({ total }) => total, 'descending')
    .groupBy(({ customer }) => customer, { top: list(3) })
  const heard = changesOf(tops)
  const before = tops.get()
  expect(before.map(({ top }) => idsOf(top))).toEqual([[1, 4, 3], [2]])
  edit(5, { total: 6 })
  expect(heard).toEqual([])
  edit(1, { total: 1 })
  expect(idsOf(tops.get()[0].top)).toEqual([4, 3, 5])
  expect(tops.get()[1]).toBe(before[1])
})

test('each customer with their orders, where one changed order runs one callback', () => {
  const { customers, orders, edit } = shop()
  const combine = counted((customer, group) => ({ ...customer, orders: group?.orders ?? [] }))
  const byCustomer = live(orders).groupBy(({ customer }) => customer, { orders: list() })
  const rows = live(customers).join(byCustomer, ({ id }) => id, combine)
  const before = rows.get()
  expect(before.map((row) => idsOf(row.orders))).toEqual([[1, 3, 4, 5], [2], []])
  combine.take()
  edit(3, { total: 11 })
  expect(rows.get()[0].orders[1]).toBe(orders.get(3))
  expect(rows.get()[1]).toBe(before[1])
  expect(combine.take()).toBe(1)
  edit(2, { customer: 3 })
  expect(rows.get().map((row) => idsOf(row.orders))).toEqual([[1, 3, 4, 5], [], [2]])
  expect(combine.take()).toBe(2)
})

test('customers by their total', () => {
  const { customers, orders, edit } = shop()
  const totals = live(orders).groupBy(({ customer }) => customer, { spent: sum(({ total }) => total) })
  const best = live(customers)
    .join(
      totals,
      ({ id }) => id,
      ({ name }, group) => ({ name, spent: group?.spent ?? 0 }),
    )
    .sortBy(({ spent }) => spent, 'descending')
  expect(namesOf(best.get())).toEqual(['Émile', 'Zoe', 'adam'])
  edit(5, { total: 50 })
  expect(best.get()[0]).toEqual({ name: 'Zoe', spent: 110 })
})

test('a running total, on a page that is not the first', () => {
  const { orders, edit } = shop()
  const ledger = live(orders).sortBy(({ day, id }) => [day, id])
  const opening = ledger.range(null, [3]).summarize({ total: sum(({ total }) => total) })
  const page = ledger.range([3])
  const balances = computed(() => {
    let balance = opening.get().total
    return page.get().map(({ total }) => (balance += total))
  })
  expect(balances.get()).toEqual([140, 145])
  edit(1, { total: 0 })
  expect(balances.get()).toEqual([110, 115])
})
