import { checkFunction, checkObject, invalidArgument } from './checks/arguments.ts'
import { shared } from './realm/shared.ts'

/**
 * Names the method that makes a class a value. Equality, hash and order all derive from what it returns,
 * which must never change.
 *
 * @example
 * ```ts
 * class Money {
 *   constructor(readonly amount: number, readonly currency: string) {}
 *   [valueKey]() {
 *     return [this.amount, this.currency]
 *   }
 * }
 * ```
 */
export const valueKey: unique symbol = Symbol.for('selfsame.valueKey')

/**
 * Makes a class you don't own, and its subclasses, a value. Call it before any instance is used as one.
 *
 * @example
 * ```ts
 * defineValueType(Intl.Locale, (locale) => locale.toString())
 * ```
 */
export function defineValueType<Instance extends object>(
  // Not a construct signature, so that a class with a private constructor, such as Luxon's, is accepted.
  type: { readonly prototype: Instance },
  key: (instance: Instance) => unknown,
): void {
  const prototype: unknown = typeof type === 'function' && (type as { prototype: unknown }).prototype
  if (!prototype || prototype === Object.prototype || prototype === Array.prototype) {
    throw invalidArgument("defineValueType's type", 'a class other than Object and Array', type)
  }
  checkFunction("defineValueType's key", key)
  shared.types ??= new WeakMap()
  shared.types.set(prototype, key)
}

/** A type with no members, so that it changes neither `keyof` nor what can be assigned. Only `Name` tells it apart. */
export type Tag<Name> = { [Key in never]: Name }

/**
 * `T`, as `byIdentity` returns it. `Frozen`, `Draft`, `Thawed` and `Freezable` leave such a type as it is. Write
 * `ByIdentity<Chart>` where you declare the type of a state yourself.
 */
export type ByIdentity<T> = T & Tag<'byIdentity'>

/**
 * Marks an object as compared by reference, never copied and never frozen. Returns the same object.
 * Mark it before it is used as a value.
 */
export function byIdentity<T extends object>(object: T): ByIdentity<T> {
  checkObject("byIdentity's argument", object)
  shared.identities ??= new WeakSet()
  shared.identities.add(object)
  return object
}
