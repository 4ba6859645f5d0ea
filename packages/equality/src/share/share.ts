import type { ContainerKind, Kind } from '@selfsame/core/internal/kinds'
import { flagsFrom, seal, sealArray } from '@selfsame/core/internal/mark'
import { copyNamed, pairUp, persistenceOf } from '@selfsame/core/internal/parts'
import { rebuild } from './rebuild.ts'
import { type Edit, type Editing, editOf } from './edits.ts'
import { identicalAtAnyDepth, isTooDeep, match } from './identical.ts'
import { FEW, Pool } from './pool.ts'

// `share` works in three steps, and each sees only what the one before left over.
//
// 1. Match (identical.ts). If `previous` can stand in for `next`, it is the result.
// 2. Edit (edits.ts). Each part is compared with what stood in its place, following lists whose items have shifted.
//    The parts that differ make a tree of edits.
// 3. Settle (here), from the innermost edit out. Each is looked for among the old parts that lost their place
//    (pool.ts). One that is not found is copied if something inside it was replaced (rebuild.ts), and else kept.

/**
 * A value indistinguishable from `next` that reuses every equal part of `previous`, even one that moved.
 * It is `previous` itself if nothing changed. Neither argument is changed, and frozen data stays frozen.
 *
 * @example
 * ```ts
 * const before = [{ id: 1 }, { id: 2 }]
 * share(before, [{ id: 0 }, { id: 1 }, { id: 2 }])[1] === before[0] // => true
 * ```
 */
export function share<T>(previous: unknown, next: T): T {
  return shareWith(previous, next, NO_RULES)
}

/** The containers that `shareWith` treats with more care than plain data. */
export interface ShareRules {
  /** Picks those that are neither copied nor swapped for an equal one. */
  readonly byReference?: (part: object) => boolean
  /** Picks those that may be swapped for an identical one, but are never copied. */
  readonly isWhole?: (part: object) => boolean
  /** Hears of each part of `next` that is not identical to what stood in its place. */
  readonly onChange?: (part: object, kind: Kind) => void
}

const NO_RULES: ShareRules = {}

/** `share`, with rules for some containers. */
export function shareWith<T>(previous: unknown, next: T, rules: ShareRules): T {
  if (typeof previous !== 'object' || typeof next !== 'object' || !previous || !next || previous === next)
    return next
  try {
    return shareParts(previous, next, rules) as T
  } catch (error) {
    if (!isTooDeep(error)) throw error
    // Sharing is only an optimisation, so a value too deep to take apart is kept or replaced whole.
    return identicalAtAnyDepth(previous, next, rules.byReference) ? (previous as T) : next
  }
}

function shareParts(previous: object, next: object, rules: ShareRules): object {
  const { byReference, onChange } = rules
  const edits: Edit[] = []
  const walk: Editing = {
    steps: 0,
    overlaps: false,
    byReference,
    onChange,
    ancestors: [],
    edits,
    known: undefined,
  }
  if (match(previous, next, undefined, 0, walk)) return previous
  const root = editOf(previous, next, undefined, walk)
  if (!root) return next

  let pool: Pool | undefined
  // With no recursion, which leaves the whole stack to the pool's hashing.
  for (const edit of edits) {
    if (edit.loop) continue
    let holdsNew = false
    for (const inner of edit.inner) {
      edit.put(inner[0], inner[1].result)
      holdsNew ||= inner[1].isNew
    }
    if (rules.isWhole?.(edit.next)) edit.parts = undefined
    // A long list of its own old items is that list, filtered or reordered, and a root that holds some of the very
    // parts of `previous` is an edit of it. Neither has come from elsewhere.
    const isDerived = edit.isFromOld && edit.own.length + edit.lost.length > FEW
    if (!edit.parts && (isDerived || (edit === root && walk.overlaps))) continue
    pool ??= new Pool(previous, edits, byReference)
    settle(edit, pool, holdsNew, walk.overlaps)
  }
  return root.result
}

/** Decides what an edit becomes, once those inside it are decided. */
function settle(edit: Edit, pool: Pool, holdsNew: boolean, overlaps: boolean): void {
  const { next, parts } = edit
  // An old part is never replaced by a copy, so that a row which is also `selected` stays one object.
  if (pool.has(next) || (parts && overlaps && pool.holdsAnywhere(next))) {
    edit.isNew = false
    return
  }
  const candidate = (parts && withParts(edit, parts)) ?? next
  // To look for a version of a persistent map would take its hash, and the first of those reads the whole map.
  const found = holdsNew || edit.keepsEntries ? undefined : pool.find(candidate)
  edit.result = found ?? candidate
  edit.isNew = !found
}

/** A copy of `next` that holds `parts`, unless no faithful one can be made. */
function withParts({ old, next, kind, isVersion }: Edit, parts: unknown[]): object | undefined {
  if (isVersion) return persistenceOf(next)!.apply(old!, next, pairUp(parts))
  const isCollection = kind === 'map' || kind === 'set'
  if (kind === 'array' && parts.includes(undefined))
    for (let index = 0; index < parts.length; index++)
      if (!(index in next)) Reflect.deleteProperty(parts, index)
  const copy = rebuild(next, kind as ContainerKind, parts)
  // Two equal members of a native set would merge if both were replaced by one old part.
  if (!copy || (isCollection && (copy as Set<unknown>).size !== (next as Set<unknown>).size)) return undefined
  const itemsOnly = kind === 'array' ? copyNamed(next as unknown[], parts) : 0
  if (!Object.isFrozen(next) || Object.isFrozen(copy)) return copy
  // A native collection that someone else has locked cannot be locked again in the same way.
  if (isCollection) return undefined
  if (kind === 'array') return sealArray(parts, itemsOnly)
  return kind === 'record' ? Object.freeze(copy) : seal(copy, flagsFrom(parts))
}
