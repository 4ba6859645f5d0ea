import { FROZEN, SETTLED, flagsOf, pairUp, recognise } from '@selfsame/core/internal'
import { collapsed } from './copying.ts'
import { type Freezing, freezePart, startFreezing } from './freezing.ts'
import { FrozenMap } from './frozen-map.ts'
import { FrozenSet } from './frozen-set.ts'
import { KeyedSet } from './keyed-set.ts'
import type { Frozen } from './types.ts'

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
  if (typeof value !== 'object' || value === null || flagsOf(value) & FROZEN) return value as Frozen<T>
  return freezePart(value, undefined, startFreezing(FROZEN, collect)) as Frozen<T>
}

/** `freeze` for a key. It copies binary data and the like even out of frozen values, and never merges members. */
export function snapshot<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  return freezePart(value, undefined, startFreezing(SETTLED, collect)) as T
}

/** Whether a value is deeply frozen, so that `freeze` would return it as it is. */
export function isFrozen(value: unknown): boolean {
  return !!(recognise(value) & FROZEN)
}

/** A `FrozenMap` or `FrozenSet` of frozen parts. Only a walk that is not after a key may merge a set's members. */
export function collect(kind: 'map' | 'set', parts: unknown[], walk?: Freezing): object {
  const entries = kind === 'map' && pairUp(parts)
  const keys = entries ? entries.map(([key]) => key) : parts
  const result = entries ? new FrozenMap(entries) : new FrozenSet(parts)
  if (result.size === keys.length || (walk?.reuse === FROZEN && !entries)) return result
  const seen = new KeyedSet({ lock: freeze })
  throw collapsed(keys.findIndex((key, position) => seen.add(key).size === position))
}
