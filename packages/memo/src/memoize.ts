import type { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions, invalidArgument, isThenable } from '@selfsame/core/internal/checks'
import { showsDraft } from '@selfsame/core/internal/kinds'
import { shared } from '@selfsame/core/internal/realm'
import { difference } from '@selfsame/equality'
import { sameArgument } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { Cache, type Call, isHit } from './cache.ts'
import { readKey } from './tape.ts'
import { isPromise, runOnce } from './thenables.ts'
import type { MemoCache, MemoOptions, Memoized } from './types.ts'

/**
 * Caches a function's results by the value of its arguments, and the identity of its `this`. A throw is not
 * cached; equal calls share a pending promise, and a rejected one is dropped. A call with a draft is never cached.
 * All callers share the cache, so on a server the function must not read the request, as by a cookie.
 * The result has the type, `name` and `length` of `fn`.
 *
 * @example
 * ```ts
 * const area = memoize((size: { width: number; height: number }) => size.width * size.height)
 * area({ width: 2, height: 3 })
 * area({ height: 3, width: 2 })
 * area.stats().hits // => 1
 * ```
 */
export function memoize<Fn extends (...args: never[]) => unknown, This = ThisParameterType<Fn>>(
  fn: Fn,
  options?: MemoOptions<Parameters<Fn>, This>,
): Memoized<Fn>
export function memoize(fn: (...args: unknown[]) => unknown, options: MemoOptions<unknown[]> = {}): unknown {
  checkOptions('memoize', options, ['maxSize', 'ttl', 'key', 'onMiss'])
  const { maxSize = 1000, ttl, key: keyFor, onMiss } = options
  checkFunction("memoize's first argument", fn)
  if (!(maxSize >= 1 && Math.floor(maxSize) === maxSize))
    throw invalidArgument('maxSize', 'a positive integer', maxSize)
  if (ttl !== undefined && !(typeof ttl === 'number' && ttl > 0))
    throw invalidArgument('ttl', 'a positive number', ttl)
  if (keyFor !== undefined) checkFunction('key', keyFor)
  if (onMiss !== undefined) checkFunction('onMiss', onMiss)

  const cache = new Cache()
  let hits = 0
  let misses = 0
  let evictions = 0
  let clears = 0
  let previousArgs: readonly unknown[] | undefined

  function keyOf(receiver: unknown, args: unknown[]): unknown {
    if (keyFor) return keyFor.apply(receiver, args)
    return args.length === 1 ? args[0] : args
  }

  const isFresh = (call: Call): boolean => !ttl || Date.now() < call.expires

  function evict(call: Call): void {
    if (cache.remove(call)) evictions++
  }

  const isPlain = !keyFor && !ttl && !onMiss
  const plain = cache.shelves.get(undefined)!

  function memoized(this: unknown, first: unknown): unknown {
    if (!isPlain || this !== undefined || arguments.length !== 1)
      return lookUp.apply(this, arguments as unknown as unknown[])
    // The commonest hit is answered with no array made for the arguments, which would double its cost.
    const call = plain.find(first, false)
    if (!call) return miss(undefined, first, [first], undefined)
    hits++
    cache.touch(call)
    return call.result
  }

  function lookUp(this: unknown, ...args: unknown[]): unknown {
    const key = keyOf(this, args)
    if (keyFor && args.some(showsDraft)) return miss(this, key, args, undefined)
    const call = (this === undefined ? plain : cache.shelves.get(this))?.find(key, key === args)
    if (!call || !isFresh(call)) return miss(this, key, args, call)
    hits++
    cache.touch(call)
    if (onMiss) previousArgs = keyFor ? args : call.args
    return call.result
  }

  function miss(receiver: unknown, key: unknown, args: unknown[], stale: Call | undefined): unknown {
    // Taken first, because `fn` may edit its arguments. With `key` they are not copied: they may be huge.
    const frozenArgs = keyFor ? Object.freeze([...args]) : frozenKey(args)
    const frozen = keyFor ? frozenKey([key]) : frozenArgs
    const isList = key === args
    const storedKey = isList ? frozen : frozen?.[0]
    const reading = readKey(key, isList, cache.shelves.get(receiver)?.layout)
    const hasDraft = args.some(showsDraft) || showsDraft(receiver) || !(reading || isHit(storedKey, key))
    shared.inspector?.missed(memoized, storedKey, receiver, cache, stale, hasDraft)
    if (stale) evict(stale)
    misses++
    if (onMiss) {
      const before = previousArgs
      previousArgs = keyFor && hasDraft ? undefined : frozenArgs
      onMiss(args, before && difference(before, frozenArgs ?? args))
    }
    const clearsBefore = clears
    const result = fn.apply(receiver, args)
    if (!frozen || hasDraft || clears !== clearsBefore || showsDraft(result)) return result
    const call = cache.add(receiver, storedKey, frozenArgs!, result, reading)
    follow(call)
    while (cache.size > maxSize || (ttl && cache.size && !isFresh(cache.oldest()))) evict(cache.oldest())
    return call.result
  }

  /** Starts the clock of a call that was just added. It stops while the result is pending, and a rejection drops it. */
  function follow(call: Call): void {
    const { result } = call
    const drop = (): boolean => cache.remove(call)
    function startClock(): void {
      if (ttl) call.expires = Date.now() + ttl
    }
    function awaitRun(run: PromiseLike<unknown>): void {
      call.expires = Infinity
      run.then(startClock, drop)
    }
    startClock()
    if (!isThenable(result)) return
    if (isPromise(result)) awaitRun(result)
    else call.result = runOnce(result, awaitRun, drop)
  }

  function callsWith(args: unknown[], isMatch: typeof isHit): Call[] {
    return Array.from(cache.shelves).flatMap(([receiver, shelf]) => {
      // `key` may need a `this`, and the shelf for calls without one is there even if there are none.
      if (shelf.isEmpty()) return []
      const key = keyOf(receiver, args)
      return shelf.find(key, key === args, isMatch) ?? []
    })
  }

  const removeAll = (calls: Call[]): number => calls.filter((call) => cache.remove(call)).length

  Object.defineProperties(memoized, { name: { value: fn.name }, length: { value: fn.length } })
  return Object.assign(memoized, {
    stats: () => ({ hits, misses, evictions, size: cache.size }),
    has: (...args) => !args.some(showsDraft) && callsWith(args, isHit).some(isFresh),
    delete: (...args) => removeAll(callsWith(args, sameArgument)) > 0,
    invalidate(test) {
      checkFunction("invalidate's test", test)
      return removeAll(cache.sorted().filter((call) => test(call.args)))
    },
    clear() {
      removeAll(cache.sorted())
      previousArgs = undefined
      clears++
    },
  } satisfies MemoCache<unknown[]>)
}

/** A snapshot to key on. A native map or set with two equal keys has none, and its call is just not cached. */
function frozenKey(parts: unknown[]): readonly unknown[] | undefined {
  try {
    return snapshot(parts)
  } catch (error) {
    if ((error as ValueError).code !== 'duplicate-key') throw error
    return undefined
  }
}
