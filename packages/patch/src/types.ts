/** The keys that lead to a place: property names, positions in lists, a map's keys and a set's members. */
export type Path = readonly unknown[]

/**
 * One operation of a `diff`. Each is meant for the value that those before it leave. In a list, `add` inserts and
 * `remove` closes the gap, and the `path` of a `move` is counted once the item is taken out.
 */
export type Patch =
  | { readonly op: 'add' | 'replace'; readonly path: readonly unknown[]; readonly value: unknown }
  | { readonly op: 'remove'; readonly path: readonly unknown[] }
  | { readonly op: 'move'; readonly from: readonly unknown[]; readonly path: readonly unknown[] }

/** One operation of RFC 6902. Its paths are JSON Pointers, such as `/rows/7/delay`. */
export type JsonPatch =
  | { op: 'add'; path: string; value: unknown }
  | { op: 'replace'; path: string; value: unknown }
  | { op: 'test'; path: string; value: unknown }
  | { op: 'remove'; path: string }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }

/** An operation in any of the forms that are taken: ours, immer's, or that of RFC 6902. */
export interface AnyPatch {
  readonly op: string
  readonly path: readonly unknown[] | string
  readonly from?: readonly unknown[] | string
  readonly value?: unknown
}

/** The options of `diff`. */
export interface DiffOptions {
  /**
   * Says which item of a list this is, so that it is recognised after an edit. `path` leads to the list. Keys count
   * by value. The default, and the fallback for `undefined`, is `id`, where every item has a distinct one.
   */
  key?(this: void, item: unknown, path: readonly unknown[]): unknown
}

/** A place that both sides changed, in different ways. A side that has nothing there gives `undefined`. */
export interface Conflict {
  /**
   * The keys that lead to the place. A position is the item's in `mine`, or in `base` if `mine` removed it.
   * It may not count items that went to or from another list.
   */
  readonly path: readonly unknown[]
  readonly base: unknown
  readonly mine: unknown
  readonly theirs: unknown
}

/** The options of `merge`. */
export interface MergeOptions extends DiffOptions {
  /** Hears of each conflict. It cannot change the outcome, but may throw to stop the merge. */
  readonly onConflict?: ((conflict: Conflict) => void) | undefined
}
