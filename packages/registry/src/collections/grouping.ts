import { checkFunction, checkIterable } from '@selfsame/core/internal/checks'
import { ValueMap } from './value-map.ts'
import { ValueSet } from './value-set.ts'

/** The first of each group of equal items, as they were given. With `by`, items are equal if their keys are. */
export function unique<T>(items: Iterable<T>, by?: (item: T, index: number) => unknown): T[] {
  checkIterable("unique's items", items)
  if (by !== undefined) checkFunction("unique's second argument", by)
  const seen = new ValueSet()
  return Array.from(items).filter((item, index) => {
    const sizeBefore = seen.size
    seen.add(by ? by(item, index) : item)
    return seen.size > sizeBefore
  })
}

/**
 * The items under their keys, which count by value, in the order they were first met.
 *
 * @example
 * ```ts
 * groupBy(['ant', 'asp', 'bee'], (word) => [word[0], word.length]).get(['a', 3]) // => ['ant', 'asp']
 * ```
 */
export function groupBy<T, K>(items: Iterable<T>, by: (item: T, index: number) => K): ValueMap<K, T[]> {
  checkIterable("groupBy's items", items)
  checkFunction("groupBy's second argument", by)
  const groups = new ValueMap<K, T[]>()
  let index = 0
  for (const item of items) groups.getOrInsertComputed(by(item, index++), () => []).push(item)
  return groups
}
