import type { Edit, Editing } from './edits.ts'
import { LostParts } from './lost-parts.ts'
import type { Places } from './places.ts'
import { FEW } from './search.ts'

/**
 * Gives each edit that is an old part, moved, that part as its result, and opens the others. The outermost go first,
 * so that a row is moved whole before another can take a part of it. `placed` has all that stands in a new place.
 */
export function findMoves(
  previous: object,
  root: Edit,
  placed: Places,
  walk: Editing,
  isWhole: ((part: object) => boolean) | undefined,
): void {
  let lost: LostParts | undefined
  // The commonest change of all, to a leaf or two, has nothing to find.
  const hasLostAny = !root.old || walk.edits.length > 1 || root.lost.length > 0
  /** Each edit, with the one that it lies in. */
  const reached = new Map<Edit, Edit | undefined>().set(root, undefined)
  for (const [edit, outer] of reached) {
    if (edit.loop) continue
    // A root that holds some of the very parts of `previous` is an edit of it.
    if (hasLostAny && mayHaveMoved(edit) && !(edit === root && walk.kept.length)) {
      lost ??= new LostParts(previous, placed, walk)
      if (lost.has(edit.next)) continue
      edit.result = lost.take(edit.next, edit.old, outer) ?? edit.next
    }
    edit.isOpen = edit.result === edit.next && !isWhole?.(edit.next)
    if (edit.isOpen) for (const inner of edit.inner) reached.set(inner[1], edit)
  }
}

/**
 * A long list of its own old items is that list, filtered or reordered. To look for a version of a persistent map
 * would take its hash, and the first of those reads the whole map.
 */
function mayHaveMoved(edit: Edit): boolean {
  return !edit.keepsEntries && !(edit.isFromOld && edit.own.length + edit.lost.length > FEW)
}
