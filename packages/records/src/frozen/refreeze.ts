import { share } from '@selfsame/equality'
import { freeze } from './freeze.ts'

/** `next` frozen, and made of the parts of the frozen `previous` wherever it is unchanged. */
export function refreeze(previous: unknown, next: unknown): unknown {
  // Sharing comes first, so that unchanged parts are not even copied, and again after a copy, because a part
  // such as a `ValueMap` matches its old form only once it is frozen too.
  const shared = share(previous, next)
  const frozen: unknown = freeze(shared)
  return frozen === shared ? frozen : share(previous, frozen)
}
