/** The state behind a store and all its paths, as history and persistence see it. */
export interface Root {
  /** What `defaultsOf` kept of the state that the store was made with. */
  readonly defaults: unknown
  /** The whole state. Reading it makes it a dependency. */
  get(this: void): unknown
  /** Makes this very frozen value the state. */
  restore(this: void, state: unknown): void
}

/** Which part of which state a store stands for. */
export interface Location {
  readonly root: Root
  readonly path: readonly unknown[]
}

/** The key of a store's `Location`. */
export const locationKey: unique symbol = Symbol.for('selfsame.location')
