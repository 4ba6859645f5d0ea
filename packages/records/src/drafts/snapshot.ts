import { kindOf } from '@selfsame/core/internal/kinds'
import { keysOf, objectFrom, partsOf } from '@selfsame/core/internal/parts'
import { freeze } from '../frozen/freeze.ts'
import type { Session } from './session.ts'

/** What a draft holds now. Its dates are copies, and its maps work by value. */
export function snapshotOf({ session, visible }: { session: Session; visible: object }): unknown {
  const outer = session.preview
  const built = new Set<unknown>()
  session.preview = built
  try {
    return unfreezeBuilt(freeze(visible), built)
  } finally {
    session.preview = outer
  }
}

/** As with immer, the edited objects and arrays in a snapshot are writable, and the rest are the base's own. */
function unfreezeBuilt(value: unknown, built: ReadonlySet<unknown>): unknown {
  const kind = built.has(value) && kindOf(value)
  if (kind !== 'array' && kind !== 'object') return value
  const container = value as object
  if (kind === 'array') return Object.assign([], unfreezeParts(container, 'object', built))
  return unfreezeParts(container, kind, built)
}

function unfreezeParts(container: object, kind: 'object', built: ReadonlySet<unknown>): object {
  const parts = partsOf(container, kind).map((part) => unfreezeBuilt(part, built))
  return objectFrom(keysOf(container, kind), parts, container)
}
