import type { Freezable, Frozen } from '@selfsame/records'

/**
 * How to index entities: a function that gives an entity's index key, or an object with that function as `by`.
 * A `unique` index allows one entity per key. A `multi` index files an entity under each key of a list.
 * An entity whose index key is `undefined` is left out of the index.
 */
export type IndexDefinition<T> =
  | ((item: T) => unknown)
  | { readonly by: (item: T) => unknown; readonly unique?: boolean; readonly multi?: false }
  | {
      readonly by: (item: T) => Iterable<unknown> | null | undefined
      readonly unique?: boolean
      readonly multi: true
    }

export type IndexDefinitions<T> = Readonly<Record<string, IndexDefinition<T>>>

/** The type of the keys of one index. */
export type IndexKey<Definition> = Freezable<
  Exclude<
    Definition extends { by: (item: never) => infer Keys; multi: true }
      ? Keys extends Iterable<infer Key>
        ? Key
        : never
      : Definition extends ((item: never) => infer Key) | { by: (item: never) => infer Key }
        ? Key
        : never,
    undefined
  >
>

// K is unknown when there is no `key` option to infer it from.

/** An entity as a registry gives it out. */
export type Held<T, K> = unknown extends K ? T : Frozen<T>

/** An entity as a registry takes it in. */
export type Given<T, K> = T | (unknown extends K ? never : Frozen<T> | Freezable<T>)

/** A key as a registry takes it in. */
export type Key<K> = K | Freezable<K>

/**
 * One change to a registry. An `add` is at the end, unless there is also a `reorder`, which means that `replaceAll`, an
 * undo or a redo put the entities in a new order.
 */
export type RegistryChange<T, K> =
  | { readonly type: 'add'; readonly key: K; readonly value: T }
  | { readonly type: 'update'; readonly key: K; readonly value: T; readonly previous: T }
  | { readonly type: 'delete'; readonly key: K; readonly previous: T }
  | { readonly type: 'reorder' }

/** The reads of a registry. */
export interface RegistryReads<T, K, Indexes> extends Iterable<Held<T, K>> {
  readonly size: number
  get(key: Key<K>): Held<T, K> | undefined
  has(key: Key<K>): boolean
  /** The entities with this index key, in the registry's order: a frozen array, the same one until they change. */
  where<Name extends keyof Indexes & string>(index: Name, key: IndexKey<Indexes[Name]>): readonly Held<T, K>[]
  keys(): IterableIterator<Key<K>>
  values(): IterableIterator<Held<T, K>>
  entries(): IterableIterator<[Key<K>, Held<T, K>]>
}
