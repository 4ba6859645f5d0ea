export { memoize } from './memoize.ts'
export type { MemoCache, MemoOptions, MemoStats, Memoized } from './types.ts'
