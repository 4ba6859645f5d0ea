import type { Inspector } from './inspector.ts'

/** Where the flags and hashes of frozen values are kept. */
export interface Marks {
  /** Its constructor gives an object a private field that holds them. `write` says whether it has that field. */
  readonly Mark: {
    new (target: object, flags: number): object
    read(value: object): number
    write(value: object, state: number): boolean
  }
  /** Whether any object has that field yet. */
  isUsed: boolean
  /** The same facts about values that someone else froze. */
  notes: WeakMap<object, number> | undefined
}

/**
 * What every copy of Selfsame in one realm must agree on. Fields may be added, never changed. Each is absent
 * until it is first needed, so that a program does not pay for lookups in what it never uses.
 */
interface Shared {
  /** Makes hashes differ from one process to the next. */
  seed?: number
  /** The objects given to `byIdentity`. */
  identities?: WeakSet<object>
  /** The key functions given to `defineValueType`, by prototype. */
  types?: WeakMap<object, (instance: never) => unknown>
  /** The target of each read-only view. */
  viewed?: WeakMap<object, object>
  /** A number for each thing compared by reference, in the order they were first met. */
  serials?: WeakMap<object, number>
  lastSerial?: number
  marks?: Marks
  /** The pool of `intern`, since the mark says which values are in it. */
  interned?: object
  /** Set by the devtools, while something is inspected. */
  inspector?: Inspector | undefined
}

const realm = globalThis as unknown as Record<symbol, Shared>
const sharedKey = Symbol.for('selfsame')
realm[sharedKey] ??= {}

export const shared: Shared = realm[sharedKey]

/** What a read-only view shows, and anything else as it is. */
export function targetOf<T>(value: T): T {
  return (shared.viewed?.get(value as object) ?? value) as T
}
