import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'

/** The values that JSON lacks, by the negative references that devalue gives them. */
export const CONSTANTS: ReadonlyMap<unknown, number | undefined> = new Map([
  [-1, undefined],
  [-3, NaN],
  [-4, Infinity],
  [-5, -Infinity],
  [-6, -0],
])

/** The negative reference for a primitive, if it has one. */
export function constantFor(value: unknown): number | undefined {
  if (value === undefined) return -1
  if (typeof value !== 'number' || (value !== 0 && Number.isFinite(value))) return undefined
  for (const [reference, constant] of CONSTANTS) if (Object.is(value, constant)) return reference as number
  return undefined
}

/** Whether an array in a text may have a property under `key`. It may not pass for an item, or hide a method. */
export function isArrayPropertyName(key: PropertyKey): boolean {
  return !(key in Array.prototype) && (typeof key === 'symbol' || String(Number(key) >>> 0) !== key)
}

/** The error for an entry that `stringify` cannot have written. */
export function malformed(entry: unknown, reason: string, cause?: unknown): ValueError {
  return new ValueError('invalid-text', `The text has a malformed entry ${describe(entry)}`, {
    advice: reason,
    ...(cause !== undefined && { cause }),
  })
}

/** Checks that a tagged entry has items of exactly these types after its tag. */
export function checkItems(entry: readonly unknown[], ...types: string[]): void {
  if (entry.length !== types.length + 1 || types.some((type, index) => typeof entry[index + 1] !== type)) {
    throw malformed(entry, `Its tag must be followed by: ${types.join(', ')}.`)
  }
}
