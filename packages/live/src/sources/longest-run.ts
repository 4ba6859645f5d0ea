import { search } from '../flow/search.ts'

/**
 * Marks with 1 the most numbers that are already in rising order, leaving out negative ones. Given where each item
 * of a list used to be, those are the items that need not move. It is linear for a list that is nearly in order.
 */
export function longestRun(numbers: readonly number[]): Uint8Array {
  // `ends[length - 1]` is where the run of that length with the lowest last number ends.
  const ends: number[] = []
  const previous = new Int32Array(numbers.length)
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index]
    if (number < 0) continue
    const isLower = (at: number): boolean => numbers[ends[at]] < number
    const before = ends.length && isLower(ends.length - 1) ? ends.length : search(ends.length, isLower)
    previous[index] = before ? ends[before - 1] : -1
    ends[before] = index
  }
  const marks = new Uint8Array(numbers.length)
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) marks[index] = 1
  return marks
}
