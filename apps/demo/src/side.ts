import type { Data, Flight } from './data/types.ts'
import type { CacheReport } from './meter/cache-probe.ts'
import type { Filters, Query } from './query/query.ts'

export const SIDE_LABELS = { reference: 'By reference', value: 'By value' }
export type SideName = keyof typeof SIDE_LABELS
export const SIDE_NAMES: readonly SideName[] = ['reference', 'value']

/** The same for both sides, and small enough that evictions are easy to cause. */
export const CACHE_SIZE = 8

export const UNDO_STEPS = 100

/** One of the two implementations of the explorer's state. Every action goes to both. */
export interface Side {
  open(query: Query): void
  filter(patch: Partial<Filters>): void
  undo(): void
  redo(): void
  load(data: Data): void
  /** Adds or replaces flights. */
  put(flights: readonly Flight[]): void
  rename(code: string, name: string): void
  report(): CacheReport
}
