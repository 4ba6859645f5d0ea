import { isAtom, tagOf } from './atoms.ts'
import { expectRefusal } from '../errors.ts'
import { persistenceKey } from '../parts/persistent.ts'
import { valueKey } from '../protocol.ts'
import { shared, targetOf } from '../realm/shared.ts'

/** The kinds that hold other values, and can be taken apart and rebuilt. */
export type ContainerKind = 'array' | 'object' | 'map' | 'set' | 'record'

/**
 * How a value is compared.
 * - `atom`: a built-in with content but no parts, such as a date or binary data.
 * - `keyed`: an instance with `valueKey` or `defineValueType`.
 * - `custom`: an instance with `equals` and `hashCode`.
 * - `identity`: everything else.
 */
export type Kind = 'primitive' | ContainerKind | 'atom' | 'keyed' | 'custom' | 'identity'

export interface Custom {
  equals(other: unknown): unknown
  hashCode(): unknown
}

/** An object read by key. */
export type Dictionary = Record<PropertyKey, unknown>

/** The key of a record prototype's `RecordShape`. */
export const shapeKey: unique symbol = Symbol.for('selfsame.record')

/** How a record type is taken apart and rebuilt. */
export interface RecordShape {
  readonly name: string
  readonly fields: readonly string[]
  /** The fields that count in equality. */
  readonly compared: readonly string[]
  readonly mutable: boolean
  /** A record of the same class as `like`, from field values that are known to be valid. */
  rebuild(like: object, values: readonly unknown[]): object
}

export function shapeOf(record: object): RecordShape {
  return (record as { [shapeKey]: RecordShape })[shapeKey]
}

/** The one place that classifies values. Plain data is decided here, so that this much can be inlined. */
export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || !value) return typeof value === 'function' ? 'identity' : 'primitive'
  if (shared.identities?.has(value)) return 'identity'
  // Engines inline this test, but call out for `getPrototypeOf`.
  if (Array.isArray(value) && value.constructor === Array) return 'array'
  // React's elements and Vue's vnodes are plain objects that only one property gives away. Reading it first also
  // shows the engine the object's shape, so that it can often skip that call too.
  const object = value as Dictionary
  if (typeof object.$$typeof === 'symbol' && !(shapeKey in value)) return 'identity'
  // With very many shapes, `in` is several times cheaper than reading a property that is absent.
  if ('__v_isVNode' in object && object.__v_isVNode === true) return 'identity'
  const prototype = Object.getPrototypeOf(value) as object | null
  return prototype === Object.prototype && !(Symbol.toStringTag in object)
    ? 'object'
    : kindOfOther(value, prototype)
}

function kindOfOther(value: object, prototype: object | null): Kind {
  // Another realm's Object.prototype is known by its name and by having no parent. Some parsers use an empty one.
  const isPlain =
    !prototype ||
    (!Object.getPrototypeOf(prototype) &&
      (prototype.constructor?.name === 'Object' || !Reflect.ownKeys(prototype).length))
  if (!isPlain) {
    if (shapeKey in prototype) return 'record'
    if (keyReaderOf(value)) return 'keyed'
    if (typeof (value as Custom).equals === 'function' && typeof (value as Custom).hashCode === 'function')
      return 'custom'
    if (persistenceKey in prototype) return 'map'
    if (Array.isArray(value)) return 'array'
  }
  const tag = tagOf(value)
  try {
    // A map or set need not be native: MobX's and valtio's have only the tag and the members.
    if ((value instanceof Map || tag === 'Map') && isCollection(value)) return 'map'
    if ((value instanceof Set || tag === 'Set') && isCollection(value)) return 'set'
    if (!isPlain) return isAtom(targetOf(value), tag) ? 'atom' : 'identity'
  } catch (error) {
    expectRefusal(error)
    // It passes for a built-in, but cannot be read as one: its tag is false, or it is a bare proxy.
    return 'identity'
  }
  // Namespaces such as Math and JSON have a tag, and no enumerable key to tell them apart by.
  return tag === 'Object' || Object.keys(value).length ? 'object' : 'identity'
}

function isCollection(value: object): boolean {
  return (value as Set<unknown>).size >= 0 && Symbol.iterator in value && 'entries' in value
}

type KeyReader = (this: object, instance: object) => unknown

/** The function that gives an instance's key, if its class has `valueKey` or was given to `defineValueType`. */
export function keyReaderOf(instance: object): KeyReader | undefined {
  let reader = (instance as Dictionary)[valueKey]
  let type: unknown = Object.getPrototypeOf(instance)
  while (type && !reader) {
    reader = shared.types?.get(type)
    type = Object.getPrototypeOf(type)
  }
  return reader as KeyReader | undefined
}

/** The value that stands for a `keyed` instance or a record in equality, hash and order. */
export function keyOf(instance: object): unknown {
  const reader = keyReaderOf(instance)
  if (!reader) return shapeOf(instance).compared.map((field) => (instance as Dictionary)[field])
  // A key may be made of private fields, which a view cannot reach.
  const target = targetOf(instance)
  return reader.call(target, target)
}

export function isContainer(kind: Kind): kind is ContainerKind {
  return kind === 'object' || kind === 'array' || kind === 'record' || kind === 'map' || kind === 'set'
}

/** The key of the method by which a `Map` or `Set` subclass makes another like itself, from entries or members. */
export const rebuildKey: unique symbol = Symbol.for('selfsame.rebuild')
