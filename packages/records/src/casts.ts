import type { Draft, Thawed } from './types/writable.ts'

/**
 * Returns `value`, typed as a draft. The compiler needs it to put something read-only, such as a frozen list or
 * a record that has one, into a draft.
 */
export function castDraft<T>(value: T): Draft<T> {
  return value as Draft<T>
}

/**
 * Returns `value` itself, typed as writable, for a library that asks for a mutable type and only reads. It stays
 * frozen. For a library that writes, use `thaw`.
 *
 * @example
 * ```ts
 * const total = (prices: number[]) => prices.reduce((sum, price) => sum + price, 0)
 * total(castMutable(freeze([1, 2]))) // => 3
 * ```
 */
export function castMutable<T>(value: T): Thawed<T> {
  return value as Thawed<T>
}
