import type { Conflict } from '@selfsame/patch'

/** A store, a path or a registry, as one state that can be saved and replaced. */
export interface Source {
  /** The store, path or registry itself. */
  readonly given: object
  /** What a store and its paths have in common, and the way from there to this source. */
  readonly root: object
  readonly path: readonly unknown[]
  /** For a registry, whose state is the list of its entities, the function that gives an entity's key. */
  readonly keyOf?: ((entity: unknown) => unknown) | undefined
  /** The state when the source was first persisted, or the one that a path's parent came with. */
  initial(): unknown
  /** Takes the initial state back to the one that the store was made with. What came between may be private. */
  rewind?(): void
  /** Forgets what was held for earlier calls of `persist`, which may be another user's. */
  restart?(): void
  /** Whether a transaction is open, so that what is read or written now may yet be rolled back. */
  isBusy(): boolean
  read(): unknown
  /** Whether two results of `read` are one state. */
  isSame(left: unknown, right: unknown): boolean
  /** Replaces the state, or throws. `onWritten` is called before any listener, which may throw or write too. */
  write(state: unknown, onWritten: () => void): void
  /** Calls `onChange` after each change. `isArrival` says that a path has only now come to exist. */
  watch(onChange: (isArrival: boolean) => void): () => void
  merge(base: unknown, mine: unknown, theirs: unknown, onConflict?: (conflict: Conflict) => void): unknown
  /** A stored state, with the present values of the keys that are never stored. */
  complete(stored: unknown): unknown
  /** The part of a whole state that is stored. Throws if the source could not take it. */
  select(whole: unknown): unknown
}
