import type { Difference } from '@selfsame/equality'
import type { Frozen } from '@selfsame/records'

/** The options of `memoize`, for a function that takes `Args` and is called on a `This`. */
export interface MemoOptions<Args extends unknown[], This = unknown> {
  /** How many results to hold before the least recently used goes. The default is 1,000; `Infinity` is allowed. */
  readonly maxSize?: number | undefined
  /**
   * How many milliseconds a result stays fresh, by `Date.now()`. For a promise, they count from when it resolves.
   * No timer runs: a stale result goes at a later miss.
   */
  readonly ttl?: number | undefined
  /**
   * Gives the value that a call counts as, in place of all its arguments. It gets the caller's `this`. The arguments
   * are then kept by reference, so `invalidate` and `onMiss` see later edits to them.
   */
  readonly key?: ((this: This, ...args: Args) => unknown) | undefined
  /**
   * Called before each miss is computed, with how its arguments (`right`) differ from the previous call's
   * (`left`). There is no difference on the first call, or when an equal call's result has gone.
   */
  readonly onMiss?: ((args: Args, difference: Difference | undefined) => void) | undefined
}

/** A memoised function's counts, since it was made. */
export interface MemoStats {
  /** The calls answered from the cache. */
  readonly hits: number
  /** The calls that ran the function. */
  readonly misses: number
  /** The results dropped to make room or because they were stale. */
  readonly evictions: number
  /** The results held now. */
  readonly size: number
}

/** What `memoize` adds to a function. `has` and `delete` apply to calls made with any `this`. */
export interface MemoCache<Args extends unknown[]> {
  /** The counts since the function was made, and the present size. */
  stats(this: void): MemoStats
  /** Whether a call with these arguments would be a hit. It does not count as a use. */
  has(this: void, ...args: Args): boolean
  /** Drops the result for these arguments, and says whether there was one. */
  delete(this: void, ...args: Args): boolean
  /** Drops every result whose arguments pass `test`, and says how many that was. */
  invalidate(this: void, test: (args: Frozen<Args>) => boolean): number
  /** Drops every result. */
  clear(this: void): void
}

/** A memoised `Fn`. */
export type Memoized<Fn extends (...args: never[]) => unknown> = Fn & MemoCache<Parameters<Fn>>
