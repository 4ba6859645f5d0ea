import type { Conflict } from '@selfsame/patch'
import type { StandardSchemaV1 } from '@standard-schema/spec'

/** Where text is kept, such as `localStorage`. Each method may return a promise. */
export interface PersistStorage {
  /** Gives the text, or `null` or `undefined` if there is none. */
  getItem(key: string): unknown
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
}

export type StorageOrGetter = PersistStorage | (() => PersistStorage)

/** The options of `persist`. A registry's `State` is the list of its entities. */
export interface PersistOptions<State = unknown, Storage = PersistStorage> {
  /** The key in `storage`. */
  readonly key: string
  /**
   * An object with `getItem`, `setItem` and `removeItem`, or a function that gives one. With `() => localStorage`, a
   * browser that blocks storage is an error for `onError`, and the program runs.
   */
  readonly storage: Storage
  /** Turns the state into text and back. The default is Selfsame's; for records, use `createCodec`. */
  readonly codec?: { stringify(state: unknown): string; parse(text: string): unknown } | undefined
  /** The version of the state's shape, a whole number. The default is 0. */
  readonly version?: number | undefined
  /** Brings a state that was stored with an older `version` up to date. Annotate `state` as you need. */
  readonly migrate?: { migrate(state: unknown, fromVersion: number): unknown }['migrate'] | undefined
  /** Checks each loaded state, after `migrate` or `adopt`, and gives the state to use: a function or a Standard Schema. */
  readonly parse?: StandardSchemaV1<unknown, State> | ((state: unknown) => State) | undefined
  /** Gives the state for a text under the key that another library wrote. The result is saved at once. */
  readonly adopt?: ((text: string) => unknown) | undefined
  /** Hears of each place that this writer and another both changed. This writer's change wins, unless the other removed it. */
  readonly onConflict?: ((conflict: Conflict) => void) | undefined
  /** Is called when another writer's `clear()` has stopped this one and reset its source. */
  readonly onClear?: (() => void) | undefined
  /** Is given every error in loading or saving. Without it, they are reported as uncaught. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** The options of `persist` for a store or a path. */
export interface PersistStoreOptions<State = unknown, Key = PropertyKey> extends PersistOptions<
  State,
  StorageOrGetter
> {
  /** The only top-level keys that are stored. The others keep their values on a load. */
  readonly pick?: readonly Key[] | undefined
  /** Top-level keys that are never stored, and keep their values on a load. */
  readonly omit?: readonly Key[] | undefined
}

/** The loading and saving of one source. Its functions need no `this`. */
export interface Persistence {
  /** Resolves when loading has ended. It never rejects: a failure goes to `onError`. */
  readonly ready: Promise<void>
  /** Saves now. Resolves when every change so far is in storage, and rejects if one could not be saved. */
  flush(this: void): Promise<void>
  /** Saves the changes so far, and follows the source and the storage no further. */
  stop(this: void): void
}

/** What `persist` returns. */
export interface PersistHandle extends Persistence {
  /**
   * For a change of user: saves, stops, returns the source to its initial state and clears its histories. The source is
   * reset at once. The promise rejects if the save fails, and `flush` then tries it again.
   */
  unload(this: void): Promise<void>
  /**
   * For signing out: removes the key and its backups. In every tab it also stops, returns the source to its initial
   * state and clears its histories. That is the state that a store was made with; for a registry, or a top-level key
   * that began with over 1,000 values, it is what that held when it was first persisted.
   */
  clear(this: void): Promise<void>
}
