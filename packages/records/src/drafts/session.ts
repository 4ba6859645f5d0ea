import { ValueError } from '@selfsame/core'
import type { Draft } from './draft.ts'
import { RemovedParts } from './removed-parts.ts'

/** Marks a frozen part as belonging to a store's state. `old` stood in its place, and is marked already. */
export type MarkHeld = (part: unknown, old: unknown) => void

/** What the drafts of one recipe have in common. */
export class Session {
  /** The recipe runs while it is `open`. While it is `finishing`, drafts can be read but not written. */
  phase: 'open' | 'finishing' | 'closed' = 'open'
  /** A draft of `value` if it is frozen and has something to edit. */
  readonly draftOf: (value: object, session: Session) => Draft | undefined
  readonly markHeld: MarkHeld | undefined
  /** The drafts of dates and other atoms, by the plain copies that the recipe sees. */
  atoms: Map<object, Draft> | undefined
  removed: RemovedParts | undefined
  /** While immer's `current` is being answered: the containers that were built for it. */
  preview: Set<unknown> | undefined

  constructor(draftOf: Session['draftOf'], markHeld: MarkHeld | undefined) {
    this.draftOf = draftOf
    this.markHeld = markHeld
  }

  /** Notes a value that the recipe has taken out of a container, in case it puts an equal copy somewhere. */
  noteRemoved(value: unknown): void {
    if (typeof value !== 'object' || value === null) return
    this.removed ??= new RemovedParts()
    this.removed.add(value)
  }

  checkReadable(): void {
    if (this.phase === 'closed') throw closedDraft()
  }

  checkWritable(): void {
    if (this.phase !== 'open') throw closedDraft()
  }
}

function closedDraft(): ValueError {
  return new ValueError('read-only', 'A draft was used after its recipe returned', {
    advice: 'Keep freeze(draft) instead, or read the result of produce().',
  })
}
