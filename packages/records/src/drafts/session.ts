import { ValueError } from '@selfsame/core'
import type { Freezing } from '../frozen/freeze.ts'

/** Turns one draft into its frozen result. */
export type Finish = (walk: Freezing) => object

/** The drafts of one call to `produce`. */
export interface Session {
  /** A draft of `value` if it is frozen and has something to edit, and otherwise `value`. */
  draftOf(value: unknown): unknown
  /** How to finish each draft that has been handed out. */
  readonly drafts: Map<unknown, Finish>
  isOver: boolean
}

export function checkOpen(session: Session): void {
  if (session.isOver) {
    throw new ValueError('read-only', 'A draft was used after its recipe returned', {
      advice: 'Keep freeze(draft) instead, or read the result of produce().',
    })
  }
}
