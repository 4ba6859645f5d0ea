import { isImmutableAtom, tagOf } from './atoms.ts'
import { type Dictionary, type Kind, kindOf, rebuildKey } from './kinds.ts'
import { targetOf } from '../realm/shared.ts'

// A date, map or other built-in can carry state of its own, as a subclass of `Date` does a time zone. Such state
// counts in its value, together with its class. State in properties is compared and copied. State in private fields
// can be neither, so such an instance is equal only to itself, and is kept as it is.

interface Class {
  readonly name: string
  readonly prototype?: object
  readonly isBuffer?: unknown
  toString(): string
}

/** Whether `type` extends a built-in, and is neither one of our collections nor Node's `Buffer`. */
export function isSubclass(type: Class | undefined): type is Class {
  const parent = type && (Object.getPrototypeOf(type) as Class | null)
  return (
    !!parent?.prototype &&
    parent.name !== 'TypedArray' &&
    !type!.isBuffer &&
    !Object.hasOwn(type!.prototype!, rebuildKey)
  )
}

// The declaration `#name` or `#name = …`, which a private method or a static field does not match; or `.set(this,`.
const PRIVATE_FIELD = /([{;}\n]|\*\/)\s*#[^\s=;}(/]+ *[=;}\r\n/]|\.set\(this,/

/** Reflection cannot see a private field, or a `WeakMap` that stands in for one, but the class's source shows it. */
export function hasPrivateState(value: object): boolean {
  for (let type: Class = value.constructor; isSubclass(type); type = Object.getPrototypeOf(type) as Class) {
    if (PRIVATE_FIELD.test(String(type))) return true
  }
  return false
}

/**
 * The properties that a built-in's subclass, or its user, has added to it. A method that is shadowed is no state, and
 * nor is what immer keeps on the draft of a map or set, or the `set` and `add` that it puts on both to lock them.
 */
export function stateKeysOf(value: object): PropertyKey[] {
  let keys: PropertyKey[] = []
  if (isSubclass(value.constructor) && !(rebuildKey in value)) keys = Reflect.ownKeys(value)
  else if (value instanceof Date || value instanceof Map || value instanceof Set || value instanceof RegExp)
    keys = Object.keys(value)
  return keys.filter((key) =>
    typeof (value as Dictionary)[key] === 'function'
      ? !(key in Object.getPrototypeOf(value)) && key !== 'set' && key !== 'add'
      : !/^(\d+|length|lastIndex|.*immer-state.)$/.test(String(key)),
  )
}

/** A value that stands for the own state of an atom, a map or a set, if it has any. */
export function ownStateOf(value: object, kind: Kind): unknown {
  if (kind !== 'atom' && kind !== 'map' && kind !== 'set') return undefined
  value = targetOf(value)
  if (hasPrivateState(value)) return tokenOf(value)
  const keys = stateKeysOf(value)
  return keys.length ? [value.constructor, pick(value, keys)] : undefined
}

const tokens = new WeakMap<object, symbol>()

/** What stands for an instance's private state: something equal to nothing else. */
export function tokenOf(value: object): symbol {
  if (!tokens.has(value)) tokens.set(value, Symbol())
  return tokens.get(value)!
}

/** A plain object with these properties of `value`. */
export function pick(value: object, keys: readonly PropertyKey[]): object {
  return Object.fromEntries(keys.map((key) => [key, (value as Dictionary)[key]]))
}

/** Whether a built-in holds more than its content and, if it is an array, its named properties. */
export function hasOwnState(value: object, kind: Kind = kindOf(value)): boolean {
  if (kind === 'array') return value.constructor !== Array && hasPrivateState(value)
  return ownStateOf(value, kind) !== undefined
}

/**
 * The kind that a value is copied as. That is its own, unless it is a built-in with state of its own. Then it is an
 * `atom`, to be copied whole, or if that cannot be done `custom`, to be kept as it is though it may change.
 */
export function copyKindOf(value: unknown): Kind {
  const kind = kindOf(value)
  if (kind === 'object' || !hasOwnState(value as object, kind)) return kind
  const object = value as object
  if (hasPrivateState(object)) return 'custom'
  const canCopy = kind === 'atom' ? !isImmutableAtom(tagOf(object)) : isNativeCollection(object)
  return canCopy ? 'atom' : 'custom'
}

/** Whether a map or set keeps all its entries in native storage, with no index of ours beside it. */
export function isNativeCollection(value: object): boolean {
  return (value instanceof Map || value instanceof Set) && !(rebuildKey in value)
}
