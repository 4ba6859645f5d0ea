import type { FrozenMap, FrozenSet } from '../frozen/collections.ts'
import type { AnyRecord, MutableRecordBase } from '../record-types/marks.ts'
import type { SortedMap } from '../sorted/sorted-map.ts'
import type { HasNoPrivate, Kept, KeptOf } from './kept.ts'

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
