import { memoize } from '@selfsame/memo'
import { field, freeze, record } from '@selfsame/records'
import { collectGarbage, errorOf } from '@selfsame/test-support'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

const fresh = (options) => memoize(() => ({}), options)

test.each([
  ['NaN twice', [NaN], [NaN], 1],
  ['fresh equal queries', [{ a: [1], b: new Set([1, 2]) }], [{ b: new Set([2, 1]), a: [1] }], 1],
  ['a frozen argument and a plain one', [freeze({ a: 1 }), 2], [{ a: 1 }, 2], 1],
  ['a bigint and a string', [['todos', 1n]], [['todos', '1']], 2],
  ['no argument and undefined', [], [undefined], 2],
  ['null and undefined', [null], [undefined], 2],
  ['a list and its items', [[1, 2]], [1, 2], 2],
  ['an empty list and no argument', [[]], [], 2],
  ['two functions', [() => {}], [() => {}], 2],
])('calls for %s', (_, first, second, calls) => {
  const fn = vi.fn()
  const memoised = memoize(fn)
  memoised(...first)
  memoised(...second)
  expect(fn).toHaveBeenCalledTimes(calls)
  expect(memoised.stats()).toEqual({ hits: 2 - calls, misses: calls, evictions: 0, size: calls })
})

test("the function gets the caller's own arguments, and the key is taken before it runs", () => {
  const memoised = memoize((list) => list.push(0) && list)
  const list = [1]
  expect(memoised(list)).toBe(list)
  expect([memoised.has([1]), memoised.has([1, 0]), Object.isFrozen(list)]).toEqual([true, false, false])
})

test('this counts by identity, and has and delete cover every this', () => {
  const read = memoize(function () {
    return [this]
  })
  const [a, b] = [{ read }, { read }]
  expect([a.read()[0] === a, b.read()[0] === b, a.read() === a.read(), read()[0]]).toEqual([
    true,
    true,
    true,
    undefined,
  ])
  expect([read.has(), read.delete(), read.stats().size]).toEqual([true, true, 0])
})

test.each([
  ['primitives', (n) => [n]],
  ['objects', (n) => [{ n }]],
  ['lists', (n) => [n, n]],
])('the least recently used of %s goes first, and has is not a use', (_, args) => {
  const memoised = fresh({ maxSize: 2 })
  for (const n of [1, 2, 1]) memoised(...args(n))
  memoised.has(...args(2))
  memoised(...args(3))
  expect([1, 2, 3].map((n) => memoised.has(...args(n)))).toEqual([true, false, true])
  expect(memoised.stats()).toEqual({ hits: 1, misses: 3, evictions: 1, size: 2 })
})

test('100,000 distinct argument pairs leave 1,000 results, and the rest are collected', async () => {
  const memoised = fresh()
  const first = new WeakRef(memoised(0, [0]))
  for (let n = 1; n < 100_000; n++) memoised(n, [n])
  await collectGarbage()
  expect([memoised.stats().size, memoised.stats().evictions, first.deref()]).toEqual([
    1000,
    99_000,
    undefined,
  ])
})

test('an evicted receiver is not kept alive', async () => {
  const memoised = fresh({ maxSize: 1 })
  const receiver = new WeakRef({})
  memoised.call(receiver.deref())
  memoised()
  await collectGarbage()
  expect(receiver.deref()).toBeUndefined()
})

test('invalidate drops the results whose arguments pass, and clear drops all', () => {
  const memoised = fresh()
  const calls = [
    [1, 2],
    [1, 3],
    [2, 1],
  ]
  for (const args of calls) memoised(...args)
  expect(memoised.invalidate(([first]) => first === 1)).toBe(2)
  expect(calls.filter((args) => memoised.has(...args))).toEqual([[2, 1]])
  expect(memoised.delete(1, 2)).toBe(false)
  memoised.clear()
  expect(memoised.stats().size).toBe(0)
})

test('a throw is not cached', () => {
  const memoised = memoize(
    vi
      .fn()
      .mockReturnValue('ok')
      .mockImplementationOnce(() => JSON.parse('{')),
  )
  expect(() => memoised(1)).toThrow(SyntaxError)
  expect(memoised(1)).toBe('ok')
})

test('equal calls share a pending promise, and a rejected one is dropped', async () => {
  const memoised = memoize(vi.fn().mockResolvedValue('ok').mockRejectedValueOnce(new Error('down')))
  const pending = memoised({ id: 1 })
  expect(memoised({ id: 1 })).toBe(pending)
  await expect(pending).rejects.toThrow('down')
  expect(await memoised({ id: 1 })).toBe('ok')
})

test('a late rejection does not drop the result that replaced it', async () => {
  const memoised = memoize(vi.fn().mockResolvedValue('ok').mockRejectedValueOnce(new Error('down')))
  const failing = memoised(1)
  memoised.delete(1)
  const second = memoised(1)
  await expect(failing).rejects.toThrow('down')
  expect(memoised(1)).toBe(second)
})

test('a result goes stale after ttl, however often it is used', () => {
  vi.useFakeTimers()
  const memoised = fresh({ ttl: 100 })
  const first = memoised(1)
  vi.advanceTimersByTime(99)
  expect(memoised(1)).toBe(first)
  vi.advanceTimersByTime(1)
  expect([memoised.has(1), memoised(1) === first, memoised.stats().evictions]).toEqual([false, false, 1])
})

test("a promise's ttl counts from when it resolves", async () => {
  vi.useFakeTimers()
  const memoised = memoize(() => new Promise((resolve) => setTimeout(resolve, 500)), { ttl: 100 })
  void memoised()
  const held = []
  for (const wait of [400, 199, 1]) {
    await vi.advanceTimersByTimeAsync(wait)
    held.push(memoised.has())
  }
  expect(held).toEqual([true, true, false])
})

test('key says what a call counts as, so other arguments may be anything', () => {
  const context = {}
  context.self = context
  const memoised = fresh({ key: (user) => [user.id] })
  expect(memoised({ id: 1, name: 'a' }, context)).toBe(memoised({ id: 1, name: 'b' }))
  expect(memoised.invalidate(([user]) => user.name === 'a')).toBe(1)
})

test('onMiss says how the arguments differ from those of the previous call, hit or miss', () => {
  const onMiss = vi.fn()
  const memoised = fresh({ onMiss })
  const query = { page: 1 }
  for (const page of [1, 2, 1, 3]) memoised(Object.assign(query, { page }))
  expect(onMiss.mock.calls.map(([, difference]) => difference)).toEqual([
    undefined,
    { path: [0, 'page'], left: 1, right: 2 },
    { path: [0, 'page'], left: 1, right: 3 },
  ])
  expect(onMiss.mock.calls[0][0][0]).toBe(query)
})

test('recursion works, also with a cache smaller than its depth', () => {
  const fibonacci = memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)), { maxSize: 3 })
  expect(fibonacci(70)).toBe(190392490709135)
})

test('a native set with two equal members gets the right answer, uncached', () => {
  const size = memoize((set) => set.size)
  expect([size(new Set([[1], [1]])), size(new Set([[1]])), size(new Set([[1], [1]]))]).toEqual([2, 1, 2])
})

test("so does a record whose set's members have become equal", () => {
  class Files extends record('Files', { contents: field() }) {}
  const filesOf = (...bytes) => new Files({ contents: new Set(bytes.map((byte) => Uint8Array.of(byte))) })
  const count = memoize((files) => files.contents.size)
  const edited = filesOf(1, 2)
  ;[...edited.contents][1][0] = 1
  expect([count(edited), count(filesOf(1))]).toEqual([2, 1])
})

test("invalidate's maps and sets are frozen copies that work by value", () => {
  const memoised = fresh()
  const seat = { taken: true }
  memoised(new Map([[[1, 'A'], seat]]), new Set([{ id: 1 }]))
  seat.taken = false
  const dropped = memoised.invalidate(([map, set]) => {
    expect(map.get([1, 'A'])).toEqual({ taken: true })
    expect(errorOf(() => map.clear()).code).toBe('read-only')
    return set.isSubsetOf(new Set([{ id: 1 }]))
  })
  expect(dropped).toBe(1)
})

test('a set that holds binary data is a key for as long as its bytes are unchanged', () => {
  const first = memoize((set) => [...set][0][0])
  const bytes = Uint8Array.of(1)
  const set = new Set([bytes])
  expect(first(set)).toBe(1)
  bytes[0] = 2
  expect([first(set), first(new Set([Uint8Array.of(1)]))]).toEqual([2, 1])
  expect(first.stats()).toMatchObject({ hits: 1, misses: 2 })
})

test('a cyclic argument is refused with its path before the function runs', () => {
  const fn = vi.fn()
  const node = {}
  node.self = node
  expect(errorOf(() => memoize(fn)(1, node))).toMatchObject({ code: 'cycle', path: [1, 'self'] })
  expect(fn).not.toHaveBeenCalled()
})

test.each([
  { maxSize: 0 },
  { maxSize: 1.5 },
  { maxSize: '5' },
  { ttl: -1 },
  { ttl: NaN },
  { key: 'id' },
  { onMiss: true },
])('the option %o is refused by name', (options) => {
  expect(() => fresh(options)).toThrow(`${Object.keys(options)[0]} must be`)
})

test("a misspelt option, and lodash's resolver, are refused", () => {
  expect(() => fresh({ maxAge: 1 })).toThrow('memoize has no option "maxAge". Its options are: maxSize, ttl')
  expect(() => fresh(String)).toThrow("memoize's options must be an object")
})

test('a result that was being computed when the cache was cleared is not kept', () => {
  const memoised = memoize(() => memoised.clear())
  memoised()
  expect(memoised.has()).toBe(false)
})
