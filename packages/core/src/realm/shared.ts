import type { Inspector } from './inspector.ts'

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
