import type { MemoStats } from '@selfsame/memo'

interface Options<Args> {
  readonly maxSize: number
  /** `held` is the keys in the cache, the most recently used first. */
  readonly onMiss: (args: Args, held: readonly Args[]) => void
}

interface Memoized<Args extends unknown[], Result> {
  (...args: Args): Result
  has(...args: Args): boolean
  stats(): MemoStats
}

/** A cache that compares arguments with `===`, like reselect's `lruMemoize`, which cannot be inspected. */
export function memoizeByReference<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  { maxSize, onMiss }: Options<Args>,
): Memoized<Args, Result> {
  let calls: { args: Args; result: Result }[] = []
  const counts = { hits: 0, misses: 0, evictions: 0 }
  const find = (args: Args): (typeof calls)[number] | undefined =>
    calls.find((call) => call.args.every((arg, position) => arg === args[position]))

  function memoized(...args: Args): Result {
    const found = find(args)
    if (found) counts.hits++
    else {
      counts.misses++
      const held = calls.map((call) => call.args)
      onMiss(args, held)
    }
    const call = found ?? { args, result: fn(...args) }
    calls = [call, ...calls.filter((other) => other !== call)]
    counts.evictions += calls.splice(maxSize).length
    return call.result
  }

  return Object.assign(memoized, {
    has: (...args: Args) => !!find(args),
    stats: () => ({ ...counts, size: calls.length }),
  })
}
