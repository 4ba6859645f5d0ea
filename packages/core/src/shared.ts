/** What every copy of Selfsame in one realm must agree on. Fields may be added, never changed. */
interface Shared {
  /** Makes hashes differ from one process to the next. */
  readonly seed: number
  /** The objects given to `byIdentity`. Absent until the first, so most programs never pay for the lookup. */
  identities?: WeakSet<object>
  /** The key functions given to `defineValueType`, by prototype. */
  readonly types: WeakMap<object, (instance: never) => unknown>
  /** The target of each read-only view. */
  readonly viewed: WeakMap<object, object>
  /** A number for each thing compared by reference, in the order they were first met. */
  readonly serials: WeakMap<object, number>
  lastSerial: number
  /** How many recipes are running. Records can be drafted only while one is. */
  recipes: number
}

export const shared: Shared = ((globalThis as Record<symbol, Shared | undefined>)[Symbol.for('selfsame')] ??=
  {
    seed: (Math.random() * 2 ** 32) | 0,
    types: new WeakMap(),
    viewed: new WeakMap(),
    serials: new WeakMap(),
    lastSerial: 0,
    recipes: 0,
  })

/** A number that is this object's alone, for as long as it lives. */
export function serialOf(object: object): number {
  let serial = shared.serials.get(object)
  if (!serial) shared.serials.set(object, (serial = ++shared.lastSerial))
  return serial
}
