import { shared } from '@selfsame/core/internal/realm'

/** A number that is this object's alone, for as long as it lives. */
export function serialOf(object: object): number {
  shared.serials ??= new WeakMap()
  const known = shared.serials.get(object)
  if (known) return known
  shared.lastSerial = (shared.lastSerial ?? 0) + 1
  shared.serials.set(object, shared.lastSerial)
  return shared.lastSerial
}
