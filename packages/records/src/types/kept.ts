// What the types in this folder have in common.
//
// Each of them spells a list as `Item[]`, and maps only tuples, because mapping a list that can contain
// itself, as JSON's does, never ends.
import type { ByIdentity, valueKey } from '@selfsame/core'

/** The types that `freeze`, `thaw` and drafts leave as they are. */
export type Kept =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | ((...args: never[]) => unknown)
  | (abstract new (...args: never[]) => unknown)
  | Date
  | RegExp
  | ArrayBufferLike
  | ArrayBufferView
  | PromiseLike<unknown>
  | { [valueKey](): unknown }
  | { equals(other: never): unknown; hashCode(): unknown }
  // A URL, without depending on the DOM's types.
  | { readonly searchParams: object; toJSON(): string }
  // A DOM node, a socket or any other event target.
  | { addEventListener(...args: never[]): unknown; dispatchEvent(event: never): unknown }

/** `Kept`, or anything at all if `T` has the mark of `byIdentity`, and not merely every symbol for a key. */
export type KeptOf<T> = keyof ByIdentity extends keyof T ? (symbol extends keyof T ? Kept : unknown) : Kept

/** Types cannot tell an instance from plain data, except by a private member, which a mapped copy lacks. */
export type HasNoPrivate<T> = { [K in keyof T]: T[K] } extends T ? true : false
