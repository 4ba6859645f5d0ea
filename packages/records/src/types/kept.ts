// What the types in this folder have in common.
//
// Each of them spells a list as `Item[]`, and maps only tuples, because mapping a list that can contain
// itself, as JSON's does, never ends.
import type { valueKey } from '@selfsame/core'
import type { Tag } from '@selfsame/core/internal/realm'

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

/** The member of the intersection `T` that has no properties: what is left when all the others are taken away. */
type EmptyMemberOf<T> = T extends (infer Others) & Tag<unknown>
  ? T extends Others & (infer Rest)
    ? Rest
    : T
  : T

/** `Kept`, or anything at all if `T` is a `ByIdentity`. */
export type KeptOf<T> =
  EmptyMemberOf<T> extends Tag<infer Name> ? (Name extends 'byIdentity' ? unknown : Kept) : Kept

/** Types cannot tell an instance from plain data, except by a private member, which a mapped copy lacks. */
export type HasNoPrivate<T> = { [K in keyof T]: T[K] } extends T ? true : false
