import type { Entry } from '../flow/entry.ts'
import { type Compare, compareKeys, isMissing } from './keys.ts'

/** How one `sortBy` or `groupBy` orders its keys. */
export interface Sorting {
  /** 1 for ascending, and -1 for descending. */
  readonly direction: number
  /** The user's own order of keys. */
  readonly compare?: Compare | undefined
  /** -1 if `null` and `undefined` come first, and 1 if last. Otherwise they are keys like any other. */
  readonly missing?: number | undefined
}

/** The order of a collection. No two of its entries are level. */
export interface Order {
  readonly compare: (left: Entry, right: Entry) => number
  /** The last sort, if there was one. */
  readonly sorting: Sorting | undefined
  /** Whether `compare` may run a user's function. */
  readonly hasCallbacks: boolean
}

/** By rank alone. */
export const SOURCE_ORDER: Order = {
  compare: (left, right) => (left.tie as number) - (right.tie as number),
  sorting: undefined,
  hasCallbacks: false,
}

/** By rank, and then by key. The entries of a `SortedMap` all have one rank. */
export const MAP_ORDER: Order = {
  compare: (left, right) => (left.tie as number) - (right.tie as number) || compareKeys(left.key, right.key),
  sorting: undefined,
  hasCallbacks: false,
}

/** What `orderByKey` takes as the tie of an entry that was made from `entry`, which had the order `before`. */
export function tieOf(entry: Entry, before: Order): Entry['tie'] {
  return before === SOURCE_ORDER ? entry.tie : entry
}

/** Says which of two keys comes first. */
export function keyOrderOf({ direction, compare, missing }: Sorting): Compare {
  return (left, right) => {
    if (missing && (isMissing(left) || isMissing(right))) {
      return missing * (Number(isMissing(left)) - Number(isMissing(right)))
    }
    return direction * (compare ? compare(left, right) : compareKeys(left, right))
  }
}

/** The order of a stable sort of a collection that had the order `before`. */
export function orderByKey(sorting: Sorting, before: Order): Order {
  const byKey = keyOrderOf(sorting)
  return {
    compare: (left, right) =>
      byKey(left.key, right.key) ||
      (before === SOURCE_ORDER
        ? (left.tie as number) - (right.tie as number)
        : before.compare(left.tie as Entry, right.tie as Entry)),
    sorting,
    hasCallbacks: !!sorting.compare || before.hasCallbacks,
  }
}

/** The order of each item's several results. A tie has the item's position, and the result's index as its slot. */
export function orderWithin(before: Order): Order {
  return {
    compare(left, right) {
      const first = left.tie as Entry
      const second = right.tie as Entry
      return before.compare(first, second) || first.slot - second.slot
    },
    sorting: before.sorting,
    hasCallbacks: before.hasCallbacks,
  }
}
