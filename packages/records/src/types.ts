import type { ByIdentity, valueKey } from '@selfsame/core'
import type { FrozenMap } from './keyed/frozen-map.ts'
import type { FrozenSet } from './keyed/frozen-set.ts'
import type { AnyRecord, MutableRecordBase, RecordBase } from './record-types/types.ts'
import type { SortedMap } from './sorted/sorted-map.ts'

/** The types that `freeze`, `thaw` and drafts leave as they are. */
type Kept =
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
type KeptOf<T> = keyof ByIdentity extends keyof T ? (symbol extends keyof T ? Kept : unknown) : Kept

/** Types cannot tell an instance from plain data, except by a private member, which a mapped copy lacks. */
type HasNoPrivate<T> = { [K in keyof T]: T[K] } extends T ? true : false

/** What makes `T` a record. It is kept out of mapped types, where declarations could not name its keys. */
type BaseOf<T> = (T extends RecordBase<infer Name, infer F> ? RecordBase<Name, F> : unknown) &
  (T extends MutableRecordBase ? MutableRecordBase : unknown)

// Each type below spells a list as `Item[]`, and maps only tuples, because mapping a list that can contain
// itself, as JSON's does, never ends.

/** `T`, deeply read-only: the type of `freeze(value)`. */
export type Frozen<T> =
  T extends KeptOf<T>
    ? T
    : T extends MutableRecordBase
      ? Readonly<T>
      : T extends AnyRecord
        ? T
        : T extends SortedMap<infer K, infer V>
          ? SortedMap<Frozen<K>, Frozen<V>>
          : T extends ReadonlyMap<infer K, infer V>
            ? FrozenMap<Frozen<K>, Frozen<V>>
            : T extends ReadonlySet<infer M>
              ? FrozenSet<Frozen<M>>
              : T extends readonly (infer Item)[]
                ? Item[] extends T
                  ? readonly Frozen<Item>[]
                  : { readonly [K in keyof T]: Frozen<T[K]> }
                : T extends object
                  ? HasNoPrivate<T> extends true
                    ? { readonly [K in keyof T]: Frozen<T[K]> }
                    : T
                  : T

/** `T`, deeply writable except for its frozen record types: the type of `thaw(value)`. */
export type Thawed<T> = T extends MutableRecordBase
  ? { -readonly [K in keyof T as Exclude<K, symbol>]: T[K] } & BaseOf<T>
  : T extends KeptOf<T> | AnyRecord
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<Thawed<K>, Thawed<V>>
      : T extends ReadonlySet<infer M>
        ? Set<Thawed<M>>
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? Thawed<Item>[]
            : { -readonly [K in keyof T]: Thawed<T[K]> }
          : T extends object
            ? HasNoPrivate<T> extends true
              ? { -readonly [K in keyof T]: Thawed<T[K]> }
              : T
            : T

/** `T` as a recipe sees it: deeply writable, records included. */
export type Draft<T> = T extends AnyRecord
  ? { -readonly [K in keyof T as Exclude<K, symbol>]: Draft<T[K]> } & BaseOf<T>
  : T extends KeptOf<T>
    ? T
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, Draft<V>>
      : T extends ReadonlySet<infer M>
        ? Set<Draft<M>>
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? DraftList<Item>
            : { -readonly [K in keyof T]: Draft<T[K]> }
          : T extends object
            ? HasNoPrivate<T> extends true
              ? { -readonly [K in keyof T]: Draft<T[K]> }
              : T
            : T

/**
 * A list in a draft. A record that has a list is not assignable to its own draft, whose list is writable, so
 * the methods that insert take it as it is too.
 */
type DraftList<Item> = [Extract<Item, AnyRecord>] extends [never]
  ? Draft<Item>[]
  : Draft<Item>[] & {
      push(...items: (Item | Draft<Item>)[]): number
      unshift(...items: (Item | Draft<Item>)[]): number
      splice(start: number, deleteCount: number, ...items: (Item | Draft<Item>)[]): Draft<Item>[]
    }

/** `T` as `readonlyView` shows it. */
export type ReadonlyView<T> = T extends AnyRecord
  ? Frozen<T>
  : T extends Kept
    ? T
    : T extends SortedMap<infer K, infer V>
      ? SortedMap<ReadonlyView<K>, ReadonlyView<V>>
      : T extends ReadonlyMap<infer K, infer V>
        ? ReadonlyMap<ReadonlyView<K>, ReadonlyView<V>>
        : T extends ReadonlySet<infer M>
          ? ReadonlySet<ReadonlyView<M>>
          : T extends readonly (infer Item)[]
            ? Item[] extends T
              ? readonly ReadonlyView<Item>[]
              : { readonly [K in keyof T]: ReadonlyView<T[K]> }
            : T extends object
              ? { readonly [K in keyof T]: ReadonlyView<T[K]> }
              : T

/** What may be given where a `T` will be frozen on the way in: `T` itself, or any read-only form of it. */
export type Freezable<T> = T extends KeptOf<T> | AnyRecord
  ? T
  : T extends SortedMap<infer K, infer V>
    ? SortedMap<Freezable<K>, Freezable<V>>
    : T extends ReadonlyMap<infer K, infer V>
      ? ReadonlyMap<Freezable<K>, Freezable<V>>
      : T extends ReadonlySet<infer M>
        ? ReadonlySet<Freezable<M>>
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? readonly Freezable<Item>[]
            : { readonly [K in keyof T]: Freezable<T[K]> }
          : T extends object
            ? HasNoPrivate<T> extends true
              ? { readonly [K in keyof T]: Freezable<T[K]> }
              : T
            : T
