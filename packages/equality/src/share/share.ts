import {
  type ContainerKind,
  copyNamed,
  flagsFrom,
  pairUp,
  partsOf,
  persistenceOf,
  seal,
  sealArray,
} from '@selfsame/core/internal'
import { rebuild } from './rebuild.ts'
import { Edit, type Editing, editOf, isEditedVersion } from './edits.ts'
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
}

const NO_RULES: ShareRules = {}

/** `share`, with rules for some containers. */
export function shareWith<T>(previous: unknown, next: T, rules: ShareRules): T {
  if (typeof previous !== 'object' || previous === null || previous === next) return next
  try {
    return shareParts(previous, next, rules)
  } catch (error) {
    if (!isTooDeep(error)) throw error
    // Sharing is only an optimisation, so a value too deep to take apart is kept or replaced whole.
    return identicalAtAnyDepth(previous, next, rules.byReference) ? (previous as T) : next
  }
}

function shareParts<T>(previous: object, next: T, rules: ShareRules): T {
  const { byReference } = rules
  const walk: Editing = { steps: 0, overlaps: false, byReference, ancestors: [], known: undefined }
  if (match(previous, next, undefined, 0, walk)) return previous as T
  // First each part is compared with what stood in its place. Only the ones that differ are looked for elsewhere.
  const root = editOf(previous, next, undefined, walk)
  if (!(root instanceof Edit)) return next

  // Innermost first, and with no recursion, which leaves the whole stack to the pool's hashing.
  const edits = inOrder(root)
  let pool: Pool | undefined
  function getPool(): Pool {
    pool ??= new Pool(previous, edits, byReference)
    return pool
  }
  for (const edit of edits) settle(edit, getPool, walk.overlaps, rules)
  return root.result as T
}

/** Every edit under `root`, each after those inside it. A cycle is not entered. */
function inOrder(root: Edit): Edit[] {
  const edits: Edit[] = []
  const pending = [root]
  while (pending.length) {
    const edit = pending[pending.length - 1]
    if (!edit.isOpened && !edit.loop) {
      edit.isOpened = true
      for (const part of edit.parts) if (part instanceof Edit && !part.isOpened) pending.push(part)
      continue
    }
    pending.pop()
    if (edit.result) continue
    edit.result = edit.next
    edits.push(edit)
  }
  return edits
}

/** Decides what an edit becomes, once those inside it are decided. */
function settle(edit: Edit, getPool: () => Pool, overlaps: boolean, rules: ShareRules): void {
  const { next, kind, parts } = edit
  edit.isNew = true
  if (edit.loop) return
  const own = edit.changed ?? (parts.length ? partsOf(next, kind as ContainerKind) : parts)
  let holdsNew = false
  let isRebuilt = false
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index]
    if (part instanceof Edit) {
      parts[index] = part.result
      holdsNew ||= part.isNew
    }
    isRebuilt ||= !Object.is(parts[index], own[index])
  }
  // A long list made of its own old items is that list, filtered or reordered, and not one from elsewhere.
  if (!isRebuilt && edit.isFromOld && parts.length + edit.lost.length > FEW) return

  if (rules.isWhole?.(next)) isRebuilt = false
  const pool = getPool()
  // An old part is never replaced by a copy, so that a row which is also `selected` stays one object.
  if (pool.has(next) || (isRebuilt && overlaps && pool.holdsAnywhere(next))) edit.isNew = false
  else {
    const candidate = (isRebuilt && withParts(edit)) || next
    // To look for an edited version elsewhere would take its hash, and the first of those reads the whole map.
    const found = holdsNew || isEditedVersion(edit) ? undefined : pool.find(candidate)
    edit.result = found ?? candidate
    edit.isNew = !found
  }
}

/** A copy of `next` that holds `parts`, unless no faithful one can be made. */
function withParts({ old, next, kind, parts, changed }: Edit): object | undefined {
  if (changed) return persistenceOf(next)!.apply(old!, next, pairUp(parts))
  const isCollection = kind === 'map' || kind === 'set'
  if (kind === 'array')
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
