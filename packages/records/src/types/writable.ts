import type { AnyRecord, MutableRecordBase } from '../record-types/marks.ts'
import type { RecordBase } from '../record-types/types.ts'
import type { SortedMap } from '../sorted/sorted-map.ts'
import type { HasNoPrivate, KeptOf } from './kept.ts'

/** What makes `T` a record. It is kept out of mapped types, where declarations could not name its keys. */
type BaseOf<T> = (T extends RecordBase<infer Name, infer F> ? RecordBase<Name, F> : unknown) &
  (T extends MutableRecordBase ? MutableRecordBase : unknown)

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
      ? T extends SortedMap<K, V>
        ? Map<K, Draft<V>> & SortedMembers<K, V, T>
        : Map<K, Draft<V>>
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

/** What the draft of the sorted map `T` has beyond a `Map`'s members. */
type SortedMembers<K, V, T> = {
  at(position: number): [K, Draft<V>] | undefined
  indexOf(key: K): number
  range(from?: unknown, to?: unknown): IterableIterator<[K, Draft<V>]>
  with(key: K, value: Draft<V>): Draft<T>
  without(key: K): Draft<T>
}
