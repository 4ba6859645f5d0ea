import type { AnyRecord } from '../record-types/marks.ts'
import type { HasNoPrivate, KeptOf } from './kept.ts'

/** The key by which a class that is built on `Freezable`, and so cannot be named here, gives its `FreezableForm`. */
export declare const freezableForm: unique symbol

/** A function on types: `type` is the `Freezable` of whatever is put in `of`. */
export interface FreezableForm {
  of: unknown
  type: unknown
}

/** What may be given where a `T` will be frozen on the way in: `T` itself, or any read-only form of it. */
export type Freezable<T> = T extends KeptOf<T> | AnyRecord
  ? T
  : T extends { readonly [freezableForm]: infer Form extends FreezableForm }
    ? (Form & { of: T })['type']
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
