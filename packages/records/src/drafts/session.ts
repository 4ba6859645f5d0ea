import { ValueError } from '@selfsame/core'
import { isHeld } from '../frozen/held.ts'
import { type BaseOf, frozenPartsIn } from './placements.ts'
import { RemovedParts } from './removed-parts.ts'
import type { Slot } from './slot.ts'

/** Says that a recipe's result will be a store's state, so that its new parts are marked as held. */
export interface StoreWrite {
  /** A frozen value that has been shared already, and is kept as that very reference if the recipe assigns it. */
  readonly exact?: unknown
}

/** What the drafts of one recipe have in common. */
export class Session {
  /** The recipe runs while it is `open`. While it is `finishing`, drafts can be read but not written. */
  phase: 'open' | 'finishing' | 'closed' = 'open'
  /** A draft of `value` if it is frozen and has something to edit. */
  readonly draftOf: (value: object, session: Session) => Slot | undefined
  readonly write: StoreWrite | undefined
  /** The drafts of dates and other atoms, by the plain copies that the recipe sees. */
  atoms: Map<object, Slot> | undefined
  removed: RemovedParts | undefined
  /** While immer's `current` is being answered: the containers that were built for it. */
  preview: Set<unknown> | undefined
  /** Whether a part was left unshared with an equal old one, since only the whole result shows if that is free. */
  hasTwins = false
  #resolved: Set<object> | undefined
  readonly #baseOf: BaseOf
  /** The objects and drafts that the recipe has assigned, and once it has returned, the frozen parts in them. */
  readonly #assigned: object[] = []
  #placed: ReadonlySet<unknown> | undefined

  constructor(draftOf: Session['draftOf'], baseOf: BaseOf, write: StoreWrite | undefined) {
    this.draftOf = draftOf
    this.#baseOf = baseOf
    this.write = write
  }

  /** Whether what is being built now is the new state, and not a snapshot on the way to it. */
  get isBuildingState(): boolean {
    return !!this.write && this.phase === 'finishing'
  }

  /** Notes a value that the recipe has taken out of a container, or copied, in case it puts an equal copy somewhere. */
  noteRemoved(value: unknown): void {
    if (typeof value !== 'object' || value === null) return
    this.removed ??= new RemovedParts()
    this.removed.add(value)
  }

  noteAssigned(value: object): void {
    this.#assigned.push(value)
  }

  /**
   * The old parts that the recipe has put in a new place, if any. None may stand in for an equal value in its old
   * place too. A lone assignment has no other to clash with.
   */
  get placed(): ReadonlySet<unknown> | undefined {
    if (this.#assigned.length < 2) return undefined
    this.#placed ??= frozenPartsIn(this.#assigned, this.#baseOf)
    return this.#placed.size ? this.#placed : undefined
  }

  /** Notes the value of a draft that lay inside something assigned. */
  noteResolved(value: object): void {
    // A store's parts are marked as held, which says as much.
    if (this.isBuildingState && isHeld(value)) return
    this.#resolved ??= new Set()
    this.#resolved.add(value)
  }

  /** Whether a part came from the base, so that sharing must not copy it. */
  isWhole(part: object): boolean {
    return isHeld(part) || !!this.#resolved?.has(part)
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
