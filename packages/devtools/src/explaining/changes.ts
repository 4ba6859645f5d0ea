import { kindOf } from '@selfsame/core/internal/kinds'
import { applyPatch, diff } from '@selfsame/patch'
import { partAt } from '@selfsame/selectors/internal'

/** One of `diff`'s operations, with what was there before it; or what only a registry can do. */
export interface Change {
  readonly op: 'add' | 'remove' | 'replace' | 'move' | 'reorder' | 'edit'
  readonly path: readonly unknown[]
  readonly from?: readonly unknown[]
  readonly before?: unknown
  readonly after?: unknown
}

export interface Changes {
  readonly first: readonly Change[]
  readonly count: number
}

/** How many changes are listed for one value. */
export const MOST_CHANGES = 50

/** Where two values differ. The paths start with `prefix`. */
export function changesBetween(before: unknown, after: unknown, prefix: readonly unknown[] = []): Changes {
  try {
    const patches = diff(before, after)
    // A path counts a list's items as the patches before it have left them.
    let state = before
    const first = patches.slice(0, MOST_CHANGES).map((patch, at): Change => {
      if (at > 0 && patches[at - 1].op !== 'replace') state = applyPatch(state, [patches[at - 1]])
      const path = [...prefix, ...patch.path]
      if (patch.op === 'move') return { op: 'move', path, from: [...prefix, ...patch.from] }
      if (patch.op === 'add') return { op: 'add', path, after: patch.value }
      const old = patch.path.reduce((part, key) => (kindOf(part) === 'set' ? key : partAt(part, key)), state)
      return patch.op === 'remove'
        ? { op: 'remove', path, before: old }
        : { op: 'replace', path, before: old, after: patch.value }
    })
    return { first, count: patches.length }
  } catch {
    // A derived value or a key may be anything: too deep to compare, or with a getter that throws.
    return { first: [{ op: 'replace', path: prefix, before, after }], count: 1 }
  }
}
