import { type Kind, isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { FROZEN, HELD, flagsOf } from '@selfsame/core/internal/mark'
import { type ShareRules, type Table, identical, matchPlain, shareWith } from '@selfsame/equality/internal'
import { startFreezing } from './collections.ts'
import { isHeld } from './held.ts'
import { type Freezing, freezePart } from './walk.ts'

const LONG_LIST = 1000

/** What a recipe knows of a value that it assigns. */
interface Assignment extends Pick<ShareRules, 'isWhole' | 'reserved'> {
  /** Freezes a value as a part of the recipe's result. */
  readonly freeze: (value: unknown) => unknown
}

/**
 * `next` frozen, and made of the parts of the frozen `previous` wherever it is unchanged. What has been part of a
 * state before is never copied, so that going back to a saved state gives back its very reference.
 */
export function refreeze(previous: unknown, next: unknown, assignment?: Assignment): unknown {
  if (typeof next !== 'object' || next === null) return next
  if (typeof previous !== 'object' || previous === null)
    return assignment ? assignment.freeze(next) : freezeState(next)
  const reserved = assignment?.reserved
  if (!reserved && matchPlain(previous, next) >= 0) return previous
  if (isHeld(next)) return !reserved?.has(previous) && identical(previous, next) ? previous : next
  return shareAndFreeze(previous, next, assignment)
}

function shareAndFreeze(previous: object, next: object, assignment: Assignment | undefined): unknown {
  const { isWhole = isHeld, reserved } = assignment ?? {}
  // The first load into an empty state would otherwise look for each of its rows in vain.
  function isAllNew(part: object): boolean {
    return Array.isArray(part) && part.length > LONG_LIST && isBlank(previous)
  }
  const tables = new Map<object, Table>()
  let changesForm = false
  function onChange(part: object, kind: Kind): void {
    changesForm ||= !keepsItsForm(part, kind)
  }
  // Sharing comes first, so that unchanged parts are not even copied. It comes again only if there is a part, such as
  // a `ValueMap`, that can match its old form only once it is frozen too.
  const shared = shareWith(previous, next, { isAllNew, isWhole, reserved, onChange, tables })
  const frozen = assignment
    ? assignment.freeze(shared)
    : freezeState(shared, tables.size ? tables : undefined)
  const isCopy = frozen !== shared || tables.has(shared)
  return changesForm && isCopy ? shareWith(previous, frozen, { isAllNew, isWhole, reserved }) : frozen
}

/** `freeze`, for what is about to be state. Marking the copies as they are made spares `markHeld` a second walk. */
function freezeState(value: object, tables?: Freezing['tables']): unknown {
  return freezePart(value, undefined, startFreezing(FROZEN, HELD, tables))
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
  // An earlier release's frozen date is neither a plain one nor marked by us.
  return part.constructor === Date && (flagsOf(part) !== 0 || Object.getPrototypeOf(part) === Date.prototype)
}
