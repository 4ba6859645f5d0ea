import type { Freezable, Frozen } from '@selfsame/records'
import type { Registry } from '@selfsame/registry'
import type { Held, IndexDefinitions, IndexKey, Key } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'
import type { Aggregate } from './aggregates/aggregates.ts'

type Aggregates<T> = Readonly<Record<string, Aggregate<T, unknown>>>

type ResultOf<A> = A extends Aggregate<never, infer Result> ? Result : never

/** A group's key and its aggregates. */
type GroupRow<K, A> = {
  readonly [Name in 'key' | keyof A]: Name extends keyof A ? ResultOf<A[Name]> : Frozen<K>
}

/** A list that follows its source. It is a readable of a frozen array, which is built only when it is read. */
export interface Collection<T> extends Readable<readonly T[]> {
  /** The number of items. */
  readonly size: Readable<number>

  /** The items that pass `test`. */
  filter<Passed extends T>(test: (item: T) => item is Passed): Collection<Passed>
  filter(test: (item: T) => unknown): Collection<T>

  /** What `make` gives for each item. It runs only for items that change, and its results go through `share`. */
  map<Result>(make: (item: T) => Result): Collection<Result>

  /** What `combine` gives for each item and the entity whose key is `keyOf(item)`, if the registry has one. */
  join<Entity, K, Result>(
    registry: Registry<Entity, K, IndexDefinitions<Entity>>,
    keyOf: (item: T) => NoInfer<Key<K>> | null | undefined,
    combine: (item: T, entity: Held<Entity, K> | undefined) => Result,
  ): Collection<Result>

  /** The items by a key, in the order of `compare`. Items with equal keys keep their order, in either direction. */
  sortBy<K>(keyOf: (item: T) => K, direction?: 'ascending' | 'descending'): SortedCollection<T, K>

  /** One `{ key, ...aggregates }` for each distinct key, in the order of the keys, which may be any value. */
  groupBy<K, A extends Aggregates<T> = Record<never, never>>(
    keyOf: (item: T) => K,
    aggregates?: A & { readonly key?: never },
  ): SortedCollection<GroupRow<K, A>, K>

  /** The aggregates of all the items, as one object. */
  summarize<A extends Aggregates<T>>(
    aggregates: A,
  ): Readable<{ readonly [Name in keyof A]: ResultOf<A[Name]> }>

  /** The items between two positions, as an array's `slice` gives them. It notifies only when they change. */
  slice(start?: number, end?: number): Readable<readonly T[]>
}

/** A collection in the order of keys of type `K`. */
export interface SortedCollection<T, K> extends Collection<T> {
  filter<Passed extends T>(test: (item: T) => item is Passed): SortedCollection<Passed, K>
  filter(test: (item: T) => unknown): SortedCollection<T, K>
  map<Result>(make: (item: T) => Result): SortedCollection<Result, K>
  join<Entity, EntityKey, Result>(
    registry: Registry<Entity, EntityKey, IndexDefinitions<Entity>>,
    keyOf: (item: T) => NoInfer<Key<EntityKey>> | null | undefined,
    combine: (item: T, entity: Held<Entity, EntityKey> | undefined) => Result,
  ): SortedCollection<Result, K>

  /** The items whose key is at least `from` and below `to`, in the same order. `undefined` is an open end. */
  range(from?: Bound<K>, to?: Bound<K>): SortedCollection<T, K>
}

/** A key, or the start of one that is an array. */
type Bound<K> = K | Freezable<K> | (K extends readonly unknown[] ? readonly K[number][] : never) | undefined

/** The entities of a registry. */
export interface RegistryCollection<T, Indexes> extends Collection<T> {
  /** The entities with this index key. Only a write to one of those reaches the collection. */
  where<Name extends keyof Indexes & string>(index: Name, key: IndexKey<Indexes[Name]>): Collection<T>
}
