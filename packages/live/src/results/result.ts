import { type Keeper, isInTransaction } from '@selfsame/selectors/internal'
import { node } from '../flow/node.ts'

/**
 * Reads a node of the graph that holds what `compute` gives, and keeps its old value if the new one is alike.
 *
 * There are two nodes. A read inside a transaction stops at the inner one. So if the transaction fails, the outer
 * one never changed: its readers are not notified, and get the very value that they had before.
 */
export function resultOf<T>(
  compute: () => T,
  areAlike: (old: T, next: T) => boolean,
  poll: (() => void) | undefined,
  keeper: Keeper | undefined,
): () => T {
  let committed: T | undefined
  let last: T | undefined
  const inner = node(() => {
    const next = compute()
    if (committed && areAlike(committed, next)) last = committed
    else if (!last || last === committed || !areAlike(last, next)) last = next
    return last
  }, keeper)
  const outer = node(() => {
    committed = inner()
    return committed
  })
  return () => {
    poll?.()
    return isInTransaction() ? inner() : outer()
  }
}
