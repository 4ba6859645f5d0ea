import { hasKey, symbolsOf } from './keys.ts'
import type { Dictionary } from '../kinds/kinds.ts'
import { ITEMS_ONLY, addFlags, flagsOf } from '../mark/mark.ts'
import { hasPrivateState, isSubclass, pick, stateKeysOf, tokenOf } from '../kinds/own-state.ts'
import { targetOf } from '../realm/shared.ts'

// An array can have properties beside its items: a match has `index`, and a parsed table `columns`. `equals` and
// `hash` ignore them. Whatever copies an array keeps them, and whatever gives one array for another compares them.

const NONE: readonly PropertyKey[] = []

/**
 * The keys of an array's named properties: the enumerable ones, a template's `raw`, and all those of a subclass.
 * The engine cannot list them without the items, so a frozen array remembers that it has none.
 */
export function namedKeysOf(array: readonly unknown[]): readonly PropertyKey[] {
  const flags = flagsOf(array)
  if (flags & ITEMS_ONLY) return NONE
  const keys =
    array.constructor !== Array && isSubclass(array.constructor) ? stateKeysOf(array) : findNames(array)
  if (flags && !keys.length) addFlags(array, ITEMS_ONLY)
  return keys
}

function findNames(array: readonly unknown[]): readonly PropertyKey[] {
  let names: readonly PropertyKey[] = NONE
  // Counting the values is several times faster than listing the keys. A hole could hide a name from the count.
  if (Object.values(array).length !== array.length || array.includes(undefined)) {
    names = Object.keys(array).filter((key) => String(+key >>> 0) !== key)
  }
  if ((array as Partial<TemplateStringsArray>).raw && !names.includes('raw')) names = [...names, 'raw']
  const symbols = symbolsOf(array)
  return symbols.length ? [...names, ...symbols] : names
}

/** A value that stands for all that an array has beside its items, if it has anything. */
export function namedPartOf(array: readonly unknown[]): unknown {
  if (array.constructor !== Array && hasPrivateState(array)) return tokenOf(targetOf(array))
  const keys = namedKeysOf(array)
  return keys.length ? pick(array, keys) : undefined
}

/**
 * Gives `copy` the named properties of `array`, each passed through `convert`. Returns the flag to seal it with,
 * which is `ITEMS_ONLY` if there were none.
 */
export function copyNamed(
  array: readonly unknown[],
  copy: unknown[],
  convert?: (part: unknown, key: PropertyKey) => unknown,
): number {
  const keys = namedKeysOf(array)
  for (const key of keys) {
    const part = (array as unknown as Dictionary)[key]
    // Defined, since the key may be `__proto__`. All but `raw` are enumerable, or a plain copy would not show them.
    const enumerable = key !== 'raw' || hasKey(array, key)
    const value = convert ? convert(part, key) : part
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true })
  }
  return keys.length ? 0 : ITEMS_ONLY
}
