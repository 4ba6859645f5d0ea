import { persistenceOf } from '@selfsame/core/internal/parts'

/** Two maps or sets, without the entries that they are known to share. */
export function unshared<T>(left: Iterable<T>, right: Iterable<T>): [Iterable<T>, Iterable<T>] {
  return (persistenceOf(left)?.changes(left, right) as [T[], T[]] | undefined) ?? [left, right]
}
