import { type ContainerKind, type Dictionary, type Kind, shapeOf } from '../kinds/kinds.ts'
import { symbolsOf } from './keys.ts'
import { type Entry, persistenceOf } from './persistent.ts'

/** The keys of a plain object, or all the fields of a record, in order. */
export function keysOf(value: object, kind: ContainerKind): readonly PropertyKey[] {
  if (kind === 'record') return shapeOf(value).fields
  const symbols = symbolsOf(value)
  return symbols.length ? [...Object.keys(value), ...symbols] : Object.keys(value)
}

/**
 * The values a container holds, in order; a map's keys and values alternate. An array is its own list of
 * parts, so the result must not be changed.
 */
export function partsOf(value: object, kind: ContainerKind): readonly unknown[] {
  if (kind === 'array') return value as unknown[]
  if (kind === 'set') return Array.from(value as Set<unknown>)
  if (kind === 'object' && !symbolsOf(value).length) return Object.values(value)
  if (kind !== 'map') return keysOf(value, kind).map((key) => (value as Dictionary)[key])
  const parts: unknown[] = []
  for (const entry of value as Map<unknown, unknown>) parts.push(entry[0], entry[1])
  return parts
}

/** For two versions of a persistent map, the parts of the entries that they do not share. */
export function changedPartsOf(
  old: object,
  next: object,
  kind: Kind,
): [old: unknown[], next: unknown[]] | undefined {
  const changes = kind === 'map' ? persistenceOf(next)?.changes(old, next) : undefined
  return changes && [lineUp(changes[0], next), lineUp(changes[1], old)]
}

/** The parts of some entries. Those whose key `other` has too come first, so that each faces its counterpart. */
function lineUp(entries: readonly Entry[], other: object): unknown[] {
  const paired: unknown[] = []
  const rest: unknown[] = []
  for (const [key, value] of entries) {
    const parts = (other as ReadonlyMap<unknown, unknown>).has(key) ? paired : rest
    parts.push(key, value)
  }
  return paired.concat(rest)
}

/** What a path calls each part. A map's entry goes by its key if that is a string or number, else by position. */
export function labelsOf(
  value: object,
  kind: ContainerKind,
  parts: readonly unknown[],
): readonly PropertyKey[] {
  if (kind === 'object' || kind === 'record') return keysOf(value, kind)
  const labels: PropertyKey[] = []
  for (let index = 0; index < parts.length; index++) {
    const key = parts[index & ~1]
    if (kind !== 'map') labels.push(index)
    else labels.push(typeof key === 'string' || typeof key === 'number' ? key : index >> 1)
  }
  return labels
}

/** A map's entries, from its parts. */
export function pairUp(parts: readonly unknown[]): [unknown, unknown][] {
  const entries: [unknown, unknown][] = []
  for (let index = 0; index < parts.length; index += 2) entries.push([parts[index], parts[index + 1]])
  return entries
}

/** A plain object with these keys and values, and no prototype if `like` has none. `__proto__` stays data. */
export function objectFrom(keys: readonly PropertyKey[], values: readonly unknown[], like?: object): object {
  if (keys.length > 1000) {
    // An ordinary object keeps whole numbers in a compact list, frozen or not. So many other keys make a slow object
    // anyway, and one with no prototype takes `__proto__` as it does any other.
    const table = (isNumbered(keys) ? {} : Object.create(null)) as Dictionary
    for (let index = 0; index < keys.length; index++) table[keys[index]] = values[index]
    return Object.setPrototypeOf(table, like && isBare(like) ? null : Object.prototype) as object
  }
  // Assigning is several times faster, but would take `__proto__` for the prototype, and makes a slow object of many keys.
  const isSimple = keys.length <= 16 && !keys.includes('__proto__')
  const object: Dictionary = isSimple
    ? {}
    : Object.fromEntries(keys.map((key, index) => [key, values[index]]))
  for (let index = 0; isSimple && index < keys.length; index++) object[keys[index]] = values[index]
  return like && isBare(like) ? (Object.setPrototypeOf(object, null) as object) : object
}

/** Whether an object's keys, in their order, are all whole numbers, as those of a table by id often are. */
export function isNumbered(keys: readonly PropertyKey[]): boolean {
  // An object lists such keys first.
  const last = keys.at(-1)
  return typeof last === 'string' && /^(0|[1-9]\d{0,8})$/.test(last)
}

/** Whether a plain object inherits nothing, so that a copy of it must not either. */
export function isBare(object: object): boolean {
  if (object instanceof Object) return false
  return !(Object.getPrototypeOf(object) as object | null)?.constructor
}
