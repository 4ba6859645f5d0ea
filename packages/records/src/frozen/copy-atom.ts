import {
  type Kind,
  contentOf,
  copyKindOf,
  hasOwnState,
  isBinary,
  isImmutableAtom,
  isNativeCollection,
  stateKeysOf,
  tagOf,
} from '@selfsame/core/internal/kinds'
import { targetOf } from '@selfsame/core/internal/realm'
import { equals } from '@selfsame/equality'

/**
 * A writable copy of what `copyKindOf` calls an atom, if it can change. One with state of its own keeps its class.
 * If that is a map, `convert` may say what each of its values becomes.
 */
export function copyAtom(atom: object, convert?: (value: unknown, key: unknown) => unknown): object {
  atom = targetOf(atom)
  if (!hasOwnState(atom)) return copyContent(atom)
  const copies = new Map<unknown, unknown>()
  if (convert && atom instanceof Map) {
    for (const entry of atom as Map<unknown, unknown>) copies.set(entry[1], convert(entry[1], entry[0]))
  }
  return clone(atom, copies) as object
}

/** Makes a copied map or set find an object key by value, as a frozen one does. It has no index, so it searches. */
export function lookUpByValue<T extends object>(copy: T): T {
  if (!(copy instanceof Map || copy instanceof Set)) return copy
  const collection = copy as unknown as Set<unknown> & Record<string, (...args: unknown[]) => unknown>
  const has = collection.has.bind(copy)
  function storedKey(key: unknown): unknown {
    if (typeof key !== 'object' || has(key)) return key
    return Array.from(collection.keys()).find((stored) => equals(stored, key)) ?? key
  }
  for (const name of ['has', 'get', 'set', 'add', 'delete']) {
    const method = collection[name]
    const value = (key: unknown, ...rest: unknown[]): unknown => method.call(copy, storedKey(key), ...rest)
    if (name in copy) Object.defineProperty(copy, name, { value, configurable: true })
  }
  return copy
}

/** A writable copy of an atom's built-in content alone. */
export function copyContent(atom: object): object {
  atom = targetOf(atom)
  const tag = tagOf(atom)
  const content = contentOf(atom)
  const Type = (globalThis as unknown as Record<string, new (content: unknown) => object>)[tag]
  if (!isBinary(tag)) return new Type(tag === 'RegExp' ? atom : content)
  if (tag === 'SharedArrayBuffer') return (atom as SharedArrayBuffer).slice(0)
  const { buffer } = (content as Uint8Array).slice()
  if (!ArrayBuffer.isView(atom)) return buffer
  // A Buffer stays a Buffer. A subclass's constructor is not called, since it may take anything.
  return Object.setPrototypeOf(new Type(buffer), Object.getPrototypeOf(atom) as object) as object
}

/**
 * A deep copy that a class's own methods can work on: parts that were one object stay one object, and the keys of
 * maps and the members of sets are the very ones that they were.
 */
function clone(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object') return value
  if (copies.has(value)) return copies.get(value)
  const source = value as object
  const kind = copyKindOf(value)
  const copy = emptyCopy(source, kind)
  if (!copy) return value
  copies.set(value, copy)
  if (copy instanceof Map || copy instanceof Set) {
    for (const key of (source as Set<unknown>).keys()) copies.set(key, key)
  }
  if (copy instanceof Map) {
    for (const entry of source as Map<unknown, unknown>) copy.set(entry[0], clone(entry[1], copies))
  }
  for (const key of kind === 'object' || kind === 'array' ? Reflect.ownKeys(source) : stateKeysOf(source)) {
    const property = Object.getOwnPropertyDescriptor(source, key)!
    const copied = 'value' in property ? { value: clone(property.value, copies), writable: true } : {}
    Object.defineProperty(copy, key, { ...property, ...copied })
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source) as object | null)
}

/** The start of a copy, with no parts but a set's members. What is never copied has none. */
function emptyCopy(value: object, kind: Kind): object | undefined {
  if (kind === 'object') return {}
  if (kind === 'array') return []
  if (kind !== 'atom' && kind !== 'map' && kind !== 'set') return undefined
  if (isNativeCollection(value)) return value instanceof Set ? new Set(value) : new Map()
  return kind === 'atom' && !isImmutableAtom(tagOf(value)) ? copyContent(value) : undefined
}
