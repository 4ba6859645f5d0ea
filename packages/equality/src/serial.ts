import { shared } from '@selfsame/core/internal'

/** A number that is this object's alone, for as long as it lives. */
export function serialOf(object: object): number {
  let serial = (shared.serials ??= new WeakMap()).get(object)
  if (!serial) shared.serials.set(object, (serial = shared.lastSerial = (shared.lastSerial ?? 0) + 1))
  return serial
}
