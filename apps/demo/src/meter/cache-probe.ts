import type { MemoStats } from '@selfsame/memo'
import type { Flight } from '../data/types.ts'
import type { Filters } from '../query/query.ts'

export type CacheKey = [query: Filters, flights: readonly Flight[]]

export interface CacheReport extends MemoStats {
  readonly milliseconds: number
  readonly lastMiss: string
  /** The newest first. */
  readonly keys: readonly { readonly query: Filters; readonly flights: number | undefined }[]
}

/** Collects what the cache panel shows beyond a cache's own counts. An application needs none of this. */
export class CacheProbe<Key extends [query: Filters, flights?: readonly Flight[]]> {
  #keys: Key[] = []
  #milliseconds = 0
  #lastMiss = ''

  timed<Result>(compute: (...key: Key) => Result): (...key: Key) => Result {
    return (...key) => {
      const start = performance.now()
      const result = compute(...key)
      this.#milliseconds += performance.now() - start
      this.#keys.unshift(key)
      return result
    }
  }

  missed(reason: string): void {
    this.#lastMiss = reason
  }

  report(cache: { stats(): MemoStats; has(...key: Key): boolean }): CacheReport {
    // Each action and frame is followed by a report, so an evicted key is dropped before it can come back.
    this.#keys = this.#keys.filter((key) => cache.has(...key))
    return {
      ...cache.stats(),
      milliseconds: this.#milliseconds,
      lastMiss: this.#lastMiss,
      keys: this.#keys.map(([query, flights]) => ({ query, flights: flights?.length })),
    }
  }
}
