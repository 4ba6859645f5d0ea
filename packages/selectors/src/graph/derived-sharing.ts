import { HELD, flagsOf } from '@selfsame/core/internal/mark'
import { type ShareRules, shareWith } from '@selfsame/equality/internal'
import { sharedState } from '../shared-state.ts'
import { isStatePart, isUnchanged } from './last-change.ts'

// A selector often just picks things out of the state. Were `share` to copy such a row, to reuse some equal part
// of the row picked before, it would no longer be `===` to the one in the list. So derived values know what
// belongs to a store or registry, whose own writes have shared it already.

export { markHeld } from '@selfsame/records/internal'

/** The objects that a registry holds as they are, and its lists of them. An equal one cannot stand in for them. */
const owned = /* @__PURE__ */ sharedState<{ objects?: WeakSet<object> }>('owned', {})

export function markOwned(object: object): void {
  owned.objects ??= new WeakSet()
  owned.objects.add(object)
}

/** Whether `markOwned` was given this object. */
export function isOwned(part: object): boolean {
  return !!owned.objects?.has(part)
}

const DERIVED: ShareRules = {
  byReference: isOwned,
  isWhole: (part) => !!(flagsOf(part) & HELD),
}

/** `share`, for a value derived from stores and registries. `byReference` picks more parts that are never swapped. */
export function shareDerived<T>(previous: unknown, next: T, byReference?: (part: object) => boolean): T {
  const isKept = byReference ? (part: object) => isOwned(part) || byReference(part) : isOwned
  // Nothing inside a part of the state is replaced, so a long list's items need not be paired up.
  if (isStatePart(next)) return isUnchanged(previous, next, isKept) ? (previous as T) : next
  return shareWith(previous, next, byReference ? { ...DERIVED, byReference: isKept } : DERIVED)
}
