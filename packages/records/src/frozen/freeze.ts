import { FROZEN, SETTLED, recognise } from '@selfsame/core/internal/mark'
import type { Frozen } from '../types/frozen.ts'
import { frozen, startFreezing } from './collections.ts'
import { freezePart } from './walk.ts'

/**
 * A deeply frozen copy, in the same order. Parts that are deeply frozen already are reused, and the argument
 * is never changed. Maps and sets become `FrozenMap` and `FrozenSet`; class instances are kept as they are.
 *
 * @example
 * ```ts
 * const state = freeze({ tags: ['a'] })
 * Object.isFrozen(state.tags) // => true
 * ```
 */
export function freeze<T>(value: T): Frozen<T> {
  return frozen(value) as Frozen<T>
}

/** `freeze` for a key. It copies binary data and the like even out of frozen values, and never merges members. */
export function snapshot<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  return freezePart(value, undefined, startFreezing(SETTLED)) as T
}

/** Whether a value is deeply frozen, so that `freeze` would return it as it is. */
export function isFrozen(value: unknown): boolean {
  return !!(recognise(value) & FROZEN)
}
