import type { Difference } from '@selfsame/equality'
import type { Frozen } from '@selfsame/records'

/** The options of `memoize`, for a function that takes `Args` and is called on a `This`. */
export interface MemoOptions<Args extends unknown[], This = unknown> {
  /** How many results to hold before the least recently used goes. The default is 1,000. */
  readonly maxSize?: number | undefined
  /** How many milliseconds a result stays fresh. For a promise, they count from when it resolves. */
  readonly ttl?: number | undefined
  /** Gives the value that a call counts as, in place of all its arguments. */
  readonly key?: ((this: This, ...args: Args) => unknown) | undefined
  /**
   * Called before each miss is computed, with how its arguments (`right`) differ from the previous call's
   * (`left`). There is no difference on the first call, or when an equal call's result has gone.
   */
  readonly onMiss?: ((args: Args, difference: Difference | undefined) => void) | undefined
}

/** A memoised function's counts, since it was made. */
export interface MemoStats {
  readonly hits: number
  readonly misses: number
  /** The results dropped to make room or because they were stale. */
  readonly evictions: number
  /** The results held now. */
  readonly size: number
}

/** What `memoize` adds to a function. `has` and `delete` apply to calls made with any `this`. */
export interface MemoCache<Args extends unknown[]> {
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
