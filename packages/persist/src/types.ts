import type { StandardSchemaV1 } from '@standard-schema/spec'

/** Where text is kept, such as `localStorage`. Each method may return a promise. */
export interface PersistStorage {
  /** Gives the text, or `null` or `undefined` if there is none. */
  getItem(key: string): unknown
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
}

/** The options of `persist`. A registry's `State` is the list of its entities. */
export interface PersistOptions<State = unknown> {
  /** The key in `storage`. */
  readonly key: string
  readonly storage: PersistStorage
  /** Turns the state into text and back. The default is Selfsame's; for records, use `createCodec`. */
  readonly codec?: { stringify(state: unknown): string; parse(text: string): unknown } | undefined
  /** The version of the state's shape, a whole number. The default is 0. */
  readonly version?: number | undefined
  /** Brings a state that was stored with an older `version` up to date. Annotate `state` as you need. */
  readonly migrate?: { migrate(state: unknown, fromVersion: number): unknown }['migrate'] | undefined
  /** Checks each loaded state, after `migrate`, and gives the state to use: a function or a Standard Schema. */
  readonly parse?: StandardSchemaV1<unknown, State> | ((state: unknown) => State) | undefined
  /** Is given every error in loading or saving. Without it, they are reported as uncaught. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** What `persist` returns. Its functions need no `this`. */
export interface Persistence {
  /** Resolves when loading has ended. It never rejects: a failure goes to `onError`. */
  readonly ready: Promise<void>
  /** Saves now. Resolves when every change so far is in storage, and rejects if one could not be saved. */
  flush(this: void): Promise<void>
  /** Saves the changes so far, and follows the source and the storage no further. */
  stop(this: void): void
}
