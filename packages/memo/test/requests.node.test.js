import { AsyncLocalStorage } from 'node:async_hooks'
import { memoize } from '@selfsame/memo'
import { expect, test, vi } from 'vitest'

const request = new AsyncLocalStorage()
const loadInbox = async (page) => `${request.getStore().user}, page ${page}`

/** Serves two users at once. Each asks twice, of the function that `inboxOf` gives for the request. */
function serve(inboxOf) {
  const handle = async (inbox) => [await inbox(1), await inbox(1)].join(' and ')
  return Promise.all(['Ann', 'Bo'].map((user) => request.run({ user }, () => handle(inboxOf()))))
}

test("a function that is memoised once gives the next request the first one's result", async () => {
  const inbox = memoize(loadInbox)
  expect((await serve(() => inbox))[1]).toBe('Ann, page 1 and Ann, page 1')
})

test('one that is memoised per request keeps users apart, and loads once for each', async () => {
  const load = vi.fn(loadInbox)
  expect(await serve(() => memoize(load))).toEqual([
    'Ann, page 1 and Ann, page 1',
    'Bo, page 1 and Bo, page 1',
  ])
  expect(load).toHaveBeenCalledTimes(2)
})

test('only a function with a ttl reads the clock, which a prerendered page may not do', () => {
  const reads = [{}, { maxSize: 1, key: String }, { ttl: 100 }].map((options) => {
    const double = memoize((n) => n * 2, options)
    const now = vi.spyOn(Date, 'now')
    for (const n of [1, 1, 2]) double(n)
    const count = now.mock.calls.length
    now.mockRestore()
    return count > 0
  })
  expect(reads).toEqual([false, false, true])
})
