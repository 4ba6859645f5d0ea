import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { KeyedMap } from '@selfsame/records/internal'
import type { DiffOptions, Path } from '../types.ts'

/** Tells which item of a list is which, whatever has been edited in it. `undefined` is no key. */
export interface Identity {
  keyOf(this: void, item: unknown): unknown
  /** The key, if `item` proves to have one. Unlike `keyOf`, this never reads the rest of the list. */
  likelyKeyOf(this: void, item: unknown): unknown
}

const ownKey = (key: unknown): unknown => (key === undefined ? ownKey : key)

/** The identity in a list of an object's or a map's keys, or of a set's members. */
export const OWN_IDENTITY: Identity = { keyOf: ownKey, likelyKeyOf: ownKey }

/** The identity of the items in some versions of the list at `path`. */
export function identityIn(
  versions: readonly (readonly unknown[])[],
  key: DiffOptions['key'],
  path: Path,
): Identity {
  const place = key && Object.freeze(path.slice())
  const givenKeyOf = (item: unknown): unknown =>
    item === null || item === undefined ? undefined : key?.(item, place!)
  let hasIds: boolean | undefined
  return {
    likelyKeyOf: (item) => givenKeyOf(item) ?? idOf(item),
    keyOf(item) {
      const given = givenKeyOf(item) ?? undefined
      if (given !== undefined || idOf(item) === undefined) return given
      hasIds ??= versions.every((list) => areDistinct(Array.from(list, idOf)))
      return hasIds ? idOf(item) : undefined
    },
  }
}

export function idOf(item: unknown): unknown {
  return kindOf(item) === 'primitive' ? undefined : ((item as Dictionary).id ?? undefined)
}

/** Whether these are all keys, and no two are equal. */
export function areDistinct(keys: readonly unknown[]): boolean {
  return !keys.includes(undefined) && new Set(keys.map(canonical())).size === keys.length
}

/** A function that gives, for any value, the first equal one that it was given. Results compare by reference. */
export function canonical(): (value: unknown) => unknown {
  let firsts: KeyedMap<unknown, unknown> | undefined
  return (value) => {
    if (typeof value !== 'object') return value
    firsts ??= new KeyedMap({ lock: (key) => key })
    return firsts.getOrInsert(value, value)
  }
}
