// Answers are judged without the library that is being measured.

export function sameJson(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

export function isDeeplyFrozen(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return true
  return Object.isFrozen(value) && Object.values(value).every(isDeeplyFrozen)
}

function partsOf(value: object): unknown[] {
  if (Array.isArray(value)) return value
  if (value instanceof Set) return Array.from(value)
  const [keys, values]: unknown[][] =
    value instanceof Map
      ? [Array.from(value.keys()), Array.from(value.values())]
      : [Object.keys(value), Object.values(value)]
  return keys.concat(values)
}

/** How many objects in `actual` are equal copies of those in `expected`, or Infinity if the two differ. */
export function countCopies(actual: unknown, expected: unknown): number {
  if (actual === expected) return 0
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) return Infinity
  const [parts, expectedParts] = [partsOf(actual), partsOf(expected)]
  if (parts.length !== expectedParts.length) return Infinity
  return parts.reduce<number>((count, part, at) => count + countCopies(part, expectedParts[at]), 1)
}
