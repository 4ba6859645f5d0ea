import type { HashTable } from '@selfsame/equality/internal'

/** Stands for the item of a row that is not in the registry. */
export const ABSENT: unique symbol = Symbol.for('selfsame.absent')

/** One entity's place in a registry, which outlives its contents. */
export interface Row {
  readonly key: unknown
  readonly hash: number
  item: unknown
  /** Rises along the registry's order. */
  rank: number
  before: Row
  after: Row
  isPresent: boolean
  memberships: Memberships
}

/**
 * The buckets that a row is in, of all indexes, each followed by the row's position among its members. One flat
 * list takes less than half the memory of an object for each.
 */
export type Memberships = (Bucket | number)[]

/** The entities that share one index key. */
export interface Bucket {
  readonly key: unknown
  readonly hash: number
  readonly index: { readonly name: string; readonly buckets: HashTable<Bucket> }
  /** In no order, so that one can leave in constant time. A lone row, as in a unique index, needs no list. */
  members: Row[] | Row | undefined
  /** What `where` last returned, kept to be returned again if it turns out to be unchanged. */
  items: readonly unknown[] | undefined
  isStale: boolean
}

/** Hears of each write just after it is made, and of its undoing. `reactive` is built on it. */
export interface Observer {
  /** Wraps each transaction. */
  batch<Result>(action: () => Result): Result
  /** Wraps the calling of listeners. */
  publish(action: () => void): void
  /** A row has changed. `isEdited` says that its object was edited in place. */
  row(row: Row, isEdited: boolean): void
  /** A row has come or gone, or, with `isReorder`, any row may have a new rank. */
  order(isReorder: boolean): void
  /** A row has entered or left a bucket, or has changed or moved in it. */
  bucket(bucket: Bucket, row: Row): void
}

/** The key of a registry's `Entities`. It stands apart from the class, so that asking for it bundles no registry. */
export const entitiesKey: unique symbol = Symbol.for('selfsame.entities')
