import { checkIterable } from '@selfsame/core/internal'
import { sameMembers, startComparing } from './equals.ts'

/**
 * Whether two iterables hold equal items, counting repeats, in any order.
 *
 * @example
 * ```ts
 * sameItems([1, 1, 2], [2, 1, 1]) // => true
 * ```
 */
export function sameItems(left: Iterable<unknown>, right: Iterable<unknown>): boolean {
  checkIterable("sameItems' first argument", left)
  checkIterable("sameItems' second argument", right)
  return sameMembers(left, right, 0, startComparing(), 'set')
}
