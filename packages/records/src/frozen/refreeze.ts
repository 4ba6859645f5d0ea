import { type Kind, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { flagsOf } from '@selfsame/core/internal/mark'
import { type ShareRules, identical, shareWith } from '@selfsame/equality/internal'
import { freeze } from './freeze.ts'
import { isHeld } from './held.ts'

const LONG_LIST = 1000

/** What a recipe knows of a value that it assigns. */
interface Refreezing extends Pick<ShareRules, 'isWhole' | 'reserved'> {
  /** Freezes a value as a part of the recipe's result. */
  readonly freeze: (value: unknown) => unknown
}

const ALONE: Refreezing = { isWhole: isHeld, freeze }

/**
 * `next` frozen, and made of the parts of the frozen `previous` wherever it is unchanged. What has been part of a
 * state before is never copied, so that going back to a saved state gives back its very reference.
 */
export function refreeze(previous: unknown, next: unknown, how: Refreezing = ALONE): unknown {
  if (typeof next !== 'object' || next === null) return next
  const { isWhole, reserved } = how
  if (isHeld(next)) return !reserved?.has(previous) && identical(previous, next) ? previous : next
  let changesForm = false
  function onChange(part: object, kind: Kind): void {
    changesForm ||= !keepsItsForm(part, kind)
  }
  // The first load into an empty state would otherwise look for each of its rows in vain.
  function byReference(part: object): boolean {
    return Array.isArray(part) && part.length > LONG_LIST && isBlank(previous)
  }
  // Sharing comes first, so that unchanged parts are not even copied. It comes again only if there is a part, such as
  // a `ValueMap`, that can match its old form only once it is frozen too.
  const shared = shareWith(previous, next, { byReference, isWhole, reserved, onChange })
  const frozen = how.freeze(shared)
  return changesForm && frozen !== shared
    ? shareWith(previous, frozen, { byReference, isWhole, reserved })
    : frozen
}

/** Whether a state holds no object but empty lists, as `{ rows: [], page: 0 }` does. */
function isBlank(state: unknown): boolean {
  const isEmpty = (part: unknown): boolean =>
    Array.isArray(part) ? !part.length : kindOf(part) === 'primitive'
  return kindOf(state) === 'object' ? Object.values(state as object).every(isEmpty) : isEmpty(state)
}

/** Whether a part's frozen copy is sure to match only what the part itself does. */
function keepsItsForm(part: object, kind: Kind): boolean {
  if (isDraft(part)) return false
  // Freezing fills holes.
  if (kind === 'array') return part.constructor === Array && !(part as unknown[]).includes(undefined)
  if (kind === 'object' || kind === 'identity') return true
  // Another copy's frozen date is neither a plain one nor marked by us.
  return part.constructor === Date && (flagsOf(part) !== 0 || Object.getPrototypeOf(part) === Date.prototype)
}
