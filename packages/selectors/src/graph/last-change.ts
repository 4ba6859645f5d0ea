import { identical } from '@selfsame/equality/internal'
import { isHeld } from '@selfsame/records/internal'
import { canFollow, partAt } from '../parts.ts'

/** The keys that lead to a place that the last recipe changed, in whichever store. */
let changedPath: readonly unknown[] = []

export function noteChange(path: readonly unknown[]): void {
  changedPath = path
}

/** Whether one who has `previous` need not hear of `next`. */
export function isUnchanged(
  previous: unknown,
  next: unknown,
  byReference?: (part: object) => boolean,
): boolean {
  if (Object.is(previous, next)) return true
  return !differAtLastChange(previous, next) && identical(previous, next, byReference)
}

/**
 * Whether two parts of a state are seen to differ where the last change was. Looking there spares each subscriber
 * a scan of the list that holds it. For parts that the change did not pass through, it only finds nothing.
 */
function differAtLastChange(previous: unknown, next: unknown): boolean {
  if (!isStatePart(previous) || !isStatePart(next)) return false
  for (let from = 0; from < changedPath.length; from++) if (differAt(previous, next, from)) return true
  return false
}

export function isStatePart(value: unknown): boolean {
  return typeof value === 'object' && value !== null && isHeld(value)
}

/** Follows the path from its key number `from`. */
function differAt(previous: unknown, next: unknown, from: number): boolean {
  for (let depth = from; depth < changedPath.length; depth++) {
    const key = changedPath[depth]
    if (previous === next || !canFollow(previous, key) || !canFollow(next, key)) return false
    previous = partAt(previous, key)
    next = partAt(next, key)
  }
  return !identical(previous, next)
}
