import type { Dictionary } from '@selfsame/core/internal/kinds'
import { isBare, symbolsOf } from '@selfsame/core/internal/parts'

// V8 keeps an object with more keys than this as a dictionary.
const MOST_FAST_KEYS = 128

// V8 copies a table of rows numbered from near 0 as one block of memory, but only if it is not frozen: 2,000 rows
// take 1 µs instead of 100. So the newest version of such a table keeps a writable twin, which the next edit takes over.
const spares = new WeakMap<object, Dictionary>()
/** The writable copies that are such tables. */
const denseCopies = new WeakSet<object>()

/** Gives `object` an own property, even one named `__proto__`. */
export function put(object: Dictionary, key: PropertyKey, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true })
}

/**
 * A plain, writable copy of an object's enumerable properties. With a thousand keys or more, as in a table of
 * rows by id, it takes from a quarter to two thirds of the time that spreading does.
 */
export function copyOfObject(base: Dictionary): Dictionary {
  const spare = spares.get(base)
  if (spare) {
    spares.delete(base)
    return spare
  }
  const keys = Object.keys(base)
  const hasPrototype = !isBare(base)
  const isOrdinary = hasPrototype && !Object.hasOwn(base, '__proto__')
  if (isOrdinary && keys.length <= MOST_FAST_KEYS) return Object.assign({}, base)

  // Whole numbers are stored like an array's items, which a literal is quickest at. Names are quickest in an
  // object that is a dictionary from the start.
  const isNumbered = isOrdinary && Number.isInteger(Number(keys.at(-1)))
  const copy = (isNumbered ? {} : Object.create(null)) as Dictionary
  for (let index = 0; index < keys.length; index++) copy[keys[index]] = base[keys[index]]
  for (const key of symbolsOf(base)) copy[key] = base[key]
  if (hasPrototype) Object.setPrototypeOf(copy, Object.prototype)
  if (isNumbered && Number(keys.at(-1)) < 2 * keys.length) denseCopies.add(copy)
  return copy
}

/** Whether a copy from `copyOfObject` is worth keeping as a spare, as long as its keys stay as they are. */
export function isDense(copy: object): boolean {
  return denseCopies.has(copy)
}

/** A copy of a dense table, to be frozen. The table itself becomes its spare. */
export function copyKeepingSpare(table: Record<number, unknown>): Dictionary {
  const copy = { ...table }
  spares.set(copy, table)
  return copy
}
