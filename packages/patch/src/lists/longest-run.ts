/**
 * Marks with 1 the most numbers that are already in rising order, leaving out negative ones. Given where each item
 * of a list used to be, those are the items that need not move. It is linear for a list that is nearly in order.
 */
export function longestRun(numbers: ArrayLike<number>): Uint8Array {
  // `ends[length - 1]` is where the run of that length with the lowest last number ends.
  const ends = new Int32Array(numbers.length)
  const previous = new Int32Array(numbers.length)
  let longest = 0
  for (let index = 0; index < numbers.length; index++) {
    const number = numbers[index]
    if (number < 0) continue
    let low = longest && numbers[ends[longest - 1]] < number ? longest : 0
    for (let high = longest; low < high;) {
      const middle = (low + high) >> 1
      if (numbers[ends[middle]] < number) low = middle + 1
      else high = middle
    }
    previous[index] = low ? ends[low - 1] : -1
    ends[low] = index
    if (low === longest) longest++
  }
  const marks = new Uint8Array(numbers.length)
  for (let index = longest ? ends[longest - 1] : -1; index >= 0; index = previous[index]) marks[index] = 1
  return marks
}
