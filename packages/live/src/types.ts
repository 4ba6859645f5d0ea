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

type Direction = 'ascending' | 'descending'

type SortOptions<K> = {
  /** The default is `'ascending'`. */
  readonly direction?: Direction | undefined
  /**
   * Orders two keys, as for an array's `sort`: `new Intl.Collator('sv').compare`, for example. `range` follows it.
   * The default is the `compare` of `@selfsame/equality`.
   */
  readonly compare?: ((left: K, right: K) => number) | undefined
  /**
   * Where the keys `null` and `undefined` go, in either direction. They then never reach `compare`, and are in no
   * `range` that has a bound. By default they are keys like any other.
   */
  readonly missing?: 'first' | 'last' | undefined
}

type PlacingMissing<K> = SortOptions<K> & { readonly missing: 'first' | 'last' }

/** The result of `groupBy`, perhaps after `filter` or `range`. */
type Groups<Row extends { readonly key: unknown }, K> = SortedCollection<Row, K>

/** What `live` and its steps return: a `Collection` with every step. */
export interface LiveCollection<T> extends Collection<T> {
  /** The items that pass `test`. */
  filter<Passed extends T>(test: (item: T) => item is Passed): LiveCollection<Passed>
  filter(test: (item: T) => unknown): LiveCollection<T>

  /** What `make` gives for each item. It runs only for items that change, and its results go through `share`. */
  map<Result>(make: (item: T) => Result): LiveCollection<Result>

  /** The items of the array that `make` gives for each item, as from an array's `flatMap`. */
  flatMap<Result>(make: (item: T) => Result | readonly Result[]): LiveCollection<Result>

  /**
   * What `combine` gives for each item and the row of a `groupBy` whose key is `keyOf(item)`, if there is one. With
   * the aggregate `list`, that is a join to many.
   */
  join<Row extends { readonly key: unknown }, K, Result>(
    groups: Groups<Row, K>,
    keyOf: (item: T) => NoInfer<K | Frozen<K>> | null | undefined,
    combine: (item: T, group: Row | undefined) => Result,
  ): LiveCollection<Result>
  /**
   * What `combine` gives for each item and the entity whose key is `keyOf(item)`, if the registry has one. A change
   * to an entity reaches only the items that refer to it. Results are shared as for `map`.
   */
  join<Entity, K, Result>(
    registry: Registry<Entity, K, IndexDefinitions<Entity>>,
    keyOf: (item: T) => NoInfer<Key<K>> | null | undefined,
    combine: (item: T, entity: Held<Entity, K> | undefined) => Result,
  ): LiveCollection<Result>

  /** The items by a key, with those whose key is `null` or `undefined` first or last. */
  sortBy<K>(keyOf: (item: T) => K | null | undefined, options: PlacingMissing<K>): LiveSortedCollection<T, K>
  /** The items by a key, which may be any value. Items with equal keys keep their order, in either direction. */
  sortBy<K>(keyOf: (item: T) => K, options?: Direction | SortOptions<K>): LiveSortedCollection<T, K>

  /** One frozen `{ key, ...aggregates }` for each distinct key, in the order of the keys, which may be any value. */
  groupBy<K, A extends Aggregates<T> = Record<never, never>>(
    keyOf: (item: T) => K,
    aggregates?: A & { readonly key?: never },
  ): LiveSortedCollection<GroupRow<K, A>, K>
}

/** A `LiveCollection` in the order of keys of type `K`. */
export interface LiveSortedCollection<T, K> extends LiveCollection<T> {
  filter<Passed extends T>(test: (item: T) => item is Passed): LiveSortedCollection<Passed, K>
  filter(test: (item: T) => unknown): LiveSortedCollection<T, K>
  map<Result>(make: (item: T) => Result): LiveSortedCollection<Result, K>
  flatMap<Result>(make: (item: T) => Result | readonly Result[]): LiveSortedCollection<Result, K>
  join<Row extends { readonly key: unknown }, GroupKey, Result>(
    groups: Groups<Row, GroupKey>,
    keyOf: (item: T) => NoInfer<GroupKey | Frozen<GroupKey>> | null | undefined,
    combine: (item: T, group: Row | undefined) => Result,
  ): LiveSortedCollection<Result, K>
  join<Entity, EntityKey, Result>(
    registry: Registry<Entity, EntityKey, IndexDefinitions<Entity>>,
    keyOf: (item: T) => NoInfer<Key<EntityKey>> | null | undefined,
    combine: (item: T, entity: Held<Entity, EntityKey> | undefined) => Result,
  ): LiveSortedCollection<Result, K>

  /**
   * The items whose key is at least `from` and below `to`, in the same order. It goes by the key of the last
   * `sortBy` or `groupBy`, and `from` is the lower bound in either direction. `null` or `undefined` is an open end.
   */
  range(from?: Bound<K> | null, to?: Bound<K> | null): LiveSortedCollection<T, K>
}

/** The entities of a registry, as a `LiveCollection`. */
export interface LiveRegistryCollection<T, Indexes> extends LiveCollection<T> {
  /** The entities with this index key. Only a write to one of those reaches the collection. */
  where<Name extends keyof Indexes & string>(index: Name, key: IndexKey<Indexes[Name]>): LiveCollection<T>
}
