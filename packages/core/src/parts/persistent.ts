// A persistent map is one whose versions share most of their memory, as those of a `SortedMap` do. It is a map like
// any other to every walk, and is rebuilt through `rebuildKey`. The table below is all that it must add for the
// walks to cost what changed. They never import its class, so a program that does not use it does not bundle it.

export type Entry = readonly [key: unknown, value: unknown]

/** What `Persistence.sum` needs of a walk: a term that was found while this count rose must not be kept. */
export interface Summing {
  readonly cycles: number
}

/** The key of a persistent map's `Persistence`, which is on its prototype. */
export const persistenceKey: unique symbol = Symbol.for('selfsame.persistent')

/** How the walks deal with one class of persistent map. Other copies of Selfsame call it too. */
export interface Persistence<M = object> {
  /** What messages and texts call the class. */
  readonly name: string
  /** Which of `FROZEN` and `STABLE` hold for a map. */
  flagsOf(map: M): number
  /** The 32-bit sum of a term for each entry. `termOf` is not asked again about what an earlier version held. */
  sum(map: M, termOf: (entry: Entry) => number, walk: Summing): number
  /** The entries, in order, that only `before` has and that only `after` has, if the two are of this class. */
  changes(before: M, after: M): [removed: Entry[], added: Entry[]] | undefined
  /** `after`, made by editing `before`, with `added` in place of the entries that `changes` gives as added. */
  apply(before: M, after: M, added: readonly Entry[]): M
}

/** The table of a persistent map, and `undefined` for any other object. */
export function persistenceOf(value: object): Persistence | undefined {
  return (value as { [persistenceKey]?: Persistence })[persistenceKey]
}
