import { type Difference, equals } from '@selfsame/equality'
import type { CacheKey } from './cache-probe.ts'

const FIRST = 'It was the first call.'

/** Puts into words the difference that `memoize` gives to `onMiss`. Its path starts at an argument's position. */
export function explainValueMiss(difference: Difference | undefined): string {
  if (!difference) return FIRST
  const path = difference.path.slice(1)
  const steps = path.map((step) => (typeof step === 'string' ? `.${step}` : `[${String(step)}]`))
  const place = `query${steps.join('')}`
  return `${place} went from ${show(difference.left)} to ${show(difference.right)}.`
}

export function explainReferenceMiss(key: CacheKey, held: readonly CacheKey[]): string {
  if (!held.length) return FIRST
  if (key[1] !== held[0][1]) return 'flights is a new array.'
  return held.some(([query, flights]) => flights === key[1] && equals(query, key[0]))
    ? 'query is a new object, though an equal one was in the cache.'
    : 'query is a new object.'
}

function show(value: unknown): string {
  return value instanceof Set ? `{${[...value].join(', ')}}` : (JSON.stringify(value) ?? 'nothing')
}
