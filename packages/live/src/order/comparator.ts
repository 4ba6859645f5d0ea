// An array's `sort` takes a function of two items, so people give one to `sortBy` too. Counting parameters would
// not tell it from a key function whose second is optional, so it is known by what it does.

import { ValueError } from '@selfsame/core'

type KeyOf = (item: unknown, other?: unknown) => unknown

/** `keyOf`, which throws a clear error if it turns out to compare two items. */
export function refusingComparator(step: string, keyOf: KeyOf): (item: unknown) => unknown {
  if (keyOf.length < 2) return keyOf
  let last: [item: unknown] | undefined
  return (item) => {
    const key = attempt(keyOf, item)
    // Given one item, a comparator throws, or gives NaN or a sign.
    if (typeof key !== 'number' || Math.abs(key) > 1) return key
    if (compares(keyOf, item, item) || (last && compares(keyOf, item, last[0]))) {
      throw new ValueError('invalid-argument', `${step} takes a function of one item, but got a comparator`, {
        advice: `Write ${step}((item) => item.name). To order the keys your own way, add { compare }.`,
      })
    }
    last = [item]
    return keyOf(item)
  }
}

/** Whether two items give opposite numbers one way and the other, and not the keys that each gives alone. */
function compares(keyOf: KeyOf, left: unknown, right: unknown): boolean {
  const forward = attempt(keyOf, left, right)
  const backward = attempt(keyOf, right, left)
  if (typeof forward !== 'number' || forward !== -(backward as number)) return false
  return forward !== attempt(keyOf, left) || backward !== attempt(keyOf, right)
}

function attempt(keyOf: KeyOf, ...items: [unknown, unknown?]): unknown {
  try {
    return keyOf(...items)
  } catch {
    return NaN
  }
}
