import { type Changes, changesBetween } from './changes.ts'

/** A call of a memoised function. Its key is its only argument, its list of them, or what its `key` option gave. */
export interface Call {
  readonly key: unknown
  readonly receiver: unknown
}

type Cause =
  | { readonly type: 'draft' }
  | { readonly type: 'expired' | 'receiver' | 'evicted' | 'dropped'; readonly key: unknown }
  /** `earlier` has the latest call first. */
  | { readonly type: 'new'; readonly key: unknown; readonly earlier: readonly Call[] }
  | {
      readonly type: 'inputs'
      readonly previous: readonly unknown[] | undefined
      readonly inputs: readonly unknown[]
    }

export interface Miss {
  readonly id: number
  readonly at: number
  readonly cause: Cause
}

export interface Explanation {
  readonly reason: string
  /** What differed, under the name that its paths start from. */
  readonly differences: readonly (readonly [name: string, changes: Changes])[]
}

const REASONS = {
  draft: 'An argument was a draft, and such a call is never cached.',
  expired: 'The result for this key was older than ttl.',
  receiver: 'This key was cached for another this.',
  evicted: 'This key was computed before, and results have been evicted since.',
  dropped: 'This key was computed before, but its result was deleted or cleared, or it threw or rejected.',
}

export function explainMiss({ cause }: Miss): Explanation {
  if (cause.type === 'inputs') return explainInputs(cause.previous, cause.inputs)
  if (cause.type !== 'new') return { reason: REASONS[cause.type], differences: [] }
  let nearest: Changes | undefined
  for (const call of cause.earlier) {
    const changes = changesBetween(call.key, cause.key)
    if (!nearest || changes.count < nearest.count) nearest = changes
    if (nearest.count === 1) break
  }
  if (!nearest) return { reason: 'The cache was empty.', differences: [] }
  return { reason: 'A new key. It differs from the nearest recent one:', differences: [['key', nearest]] }
}

function explainInputs(previous: readonly unknown[] | undefined, inputs: readonly unknown[]): Explanation {
  if (!previous) return { reason: 'No result was held for these arguments.', differences: [] }
  const differences = inputs.map(
    (input, at) => [`inputs[${at}]`, changesBetween(previous[at], input)] as const,
  )
  return { reason: 'An input changed:', differences: differences.filter(([, changes]) => changes.count > 0) }
}
