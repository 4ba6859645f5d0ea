import { byIdentity } from '@selfsame/core'
import { memoize } from '@selfsame/memo'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

test("a memoised function has the function's name and length", () => {
  const memoised = memoize(function area(width, height) {
    return width * height
  })
  expect([memoised.name, memoised.length]).toEqual(['area', 2])
})

test("key has the caller's this, for has and delete too", () => {
  const label = memoize(
    function (cents) {
      return [cents, this.currency].join(' ')
    },
    {
      key(cents) {
        return [this.currency, cents]
      },
    },
  )
  const shop = { currency: 'EUR', label }
  expect([label.has(5), shop.label(5)]).toEqual([false, '5 EUR'])
  shop.currency = 'USD'
  expect([label.has(5), shop.label(5), label.delete(5)]).toEqual([false, '5 USD', true])
})

class Query {
  #runs = 0
  get runs() {
    return this.#runs
  }
  countRuns() {
    return this.#runs
  }
  // oxlint-disable-next-line unicorn/no-thenable
  then(...handlers) {
    return Promise.resolve(++this.#runs).then(...handlers)
  }
}

/** A lazy subclass of `Promise`, as the queries of postgres.js are. */
class LazyPromise extends Promise {
  runs = 0
  constructor() {
    super(() => {})
  }
  // oxlint-disable-next-line unicorn/no-thenable
  then(...handlers) {
    return Promise.resolve(++this.runs).then(...handlers)
  }
}

function frozenQuery() {
  const query = new Query()
  return Object.freeze({
    // oxlint-disable-next-line unicorn/no-thenable
    then: (...handlers) => query.then(...handlers),
    get runs() {
      return query.runs
    },
  })
}

test.each([
  ['with private fields', () => new Query()],
  ['that extends Promise', () => new LazyPromise()],
  ['that is frozen', frozenQuery],
])('a lazy thenable %s runs once, when it is first awaited', async (_, create) => {
  const memoised = memoize(create)
  expect(memoised()).toBe(memoised())
  await Promise.resolve()
  expect(memoised().runs).toBe(0)
  expect([await memoised().then(), await memoised().then(), memoised().runs]).toEqual([1, 1, 1])
})

test('a lazy thenable keeps its class and its methods, and gains none', () => {
  const query = memoize(() => new Query())()
  expect([query instanceof Query, query.constructor, query.countRuns(), query.catch]).toEqual([
    true,
    Query,
    0,
    undefined,
  ])
})

test("a lazy thenable's ttl counts from its run, or from the call if it has not run", async () => {
  vi.useFakeTimers()
  const memoised = memoize((_id) => new Query(), { ttl: 100 })
  void memoised('idle')
  const query = memoised('run')
  vi.advanceTimersByTime(60)
  await query.then()
  vi.advanceTimersByTime(60)
  expect([memoised.has('idle'), memoised.has('run')]).toEqual([false, true])
})

test("a result's getters are not run, and a proxy that refuses unknown keys is cached", () => {
  const read = vi.fn()
  const strict = new Proxy(
    {},
    {
      get(_, name) {
        if (name !== 'then') throw new ReferenceError('No such setting')
      },
    },
  )
  const client = new Proxy({}, { get: (_, name) => (name === 'then' ? undefined : () => name) })
  for (const result of [Object.defineProperty({}, 'lazy', { get: read, enumerable: true }), strict, client]) {
    const memoised = memoize(() => result)
    expect([memoised() === result, memoised.has()]).toEqual([true, true])
  }
  const withSettings = memoize((_options) => ({}))
  expect(withSettings({ settings: byIdentity(strict) })).toBe(withSettings({ settings: strict }))
  expect(read).not.toHaveBeenCalled()
})
