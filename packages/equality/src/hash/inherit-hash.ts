import { keepHash, keptHashOf } from '@selfsame/core/internal/mark'
import { term } from './mix.ts'
import { hashPart, startHashing } from './hash.ts'

/**
 * Gives a stable array the hash that follows from its base's, if that is known, by reading only the
 * positions where the two may differ. After an edit to one row of 10,000, this saves reading the other 9,999.
 */
export function inheritHash(
  edited: readonly unknown[],
  base: readonly unknown[],
  positions: Iterable<number>,
): void {
  let sum = keptHashOf(base)
  if (sum === undefined) return
  const walk = startHashing()
  for (const index of positions) {
    if (index < base.length) sum = (sum - term(index, hashPart(base[index], index, walk))) | 0
    if (index < edited.length) sum = (sum + term(index, hashPart(edited[index], index, walk))) | 0
  }
  if (!walk.cycles) keepHash(edited, sum)
}
