import { checkIterable, within } from '@selfsame/core/internal/checks'
import { sameMembers } from './equals.ts'
import { type Numbering, labelOf } from './member-labels.ts'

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
  const numbering: Numbering = new Map()
  const items = Array.from(left)
  const others = Array.from(right)
  // Numbered here, where an item that is too deep can be named by its position.
  function label(item: unknown, position: number): void {
    try {
      labelOf(item, numbering)
    } catch (error) {
      throw within(error, position)
    }
  }
  items.forEach(label)
  others.forEach(label)
  return sameMembers(items, others, 0, { steps: 0, ids: numbering }, 'set')
}
