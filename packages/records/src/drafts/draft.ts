import { inspectKey, within } from '@selfsame/core/internal/checks'
import type { ContainerKind } from '@selfsame/core/internal/kinds'
import { HELD, SETTLED, STABLE, flagsFrom, flagsOf, recognise } from '@selfsame/core/internal/mark'
import { partsOf } from '@selfsame/core/internal/parts'
import { identical } from '@selfsame/equality/internal'
import { enter } from '../frozen/ancestors.ts'
import type { Freezing } from '../frozen/walk.ts'
import { markHeld } from '../frozen/held.ts'
import { Assigned } from './assigned.ts'
import type { Session } from './session.ts'
import { Slot } from './slot.ts'
import { snapshotOf } from './snapshot.ts'

/** The key under which the object that a recipe sees gives the draft behind it. */
export const draftKey: unique symbol = Symbol()

/** The draft that `value` is the visible side of, if any. */
export function draftBehind(value: object): Draft | undefined {
  const draft = (value as { [draftKey]?: Draft })[draftKey]
  // A proxy over a draft, or an object that inherits from one, passes the question on, and may wrap the answer.
  return draft && Draft.isOwn(draft) && draft.visible === value ? draft : undefined
}

/** The keys under which a result differs from its base, as a linked list in no order. */
export interface Changes {
  readonly key: unknown
  /** The same for the part under that key, if it is known. */
  readonly inner: Changes | undefined
  readonly next: Changes | undefined
}

interface Change extends Changes {
  /** The draft of that place, if the difference lies inside it. */
  readonly draft: Draft | undefined
  next: Change | undefined
}

/** The edits to one frozen value. A subclass records them, and builds the result from them alone. */
export abstract class Draft<Base extends object = object> extends Slot {
  declare readonly base: Base
  declare readonly session: Session
  /** The first change that the last finishing met, which leads to the others. */
  declare change: Change | undefined
  #result: object | undefined
  #finishedIn: Freezing | undefined

  constructor(base: Base, session: Session) {
    super()
    this.base = base
    this.session = session
    this.change = undefined
  }

  /** Whether `draft` is a draft itself, and no proxy of one. */
  static isOwn(draft: object): boolean {
    return #result in draft
  }

  /** Whether the recipe has at most read primitives, so that there is nothing to build. */
  protected abstract isUntouched(): boolean

  /** The frozen result. Until the recipe has returned, this must leave the draft as it is. */
  protected abstract build(walk: Freezing): object

  resolve(_old: unknown, key: PropertyKey | undefined, walk: Freezing): object {
    const { session } = this
    session.checkReadable()
    if (this.isUntouched()) return this.base
    // A draft that stands in several places has one result.
    if (this.#finishedIn === walk || this.#finishedIn === FOR_GOOD) return this.#result!
    const { ancestors, flags } = walk
    try {
      walk.ancestors = enter(ancestors, this.visible)
      walk.flags = SETTLED
      this.change = undefined
      this.#result = this.build(walk)
    } catch (error) {
      throw within(error, key)
    }
    walk.ancestors = ancestors
    walk.flags = flags
    this.#finishedIn = session.phase === 'open' ? walk : FOR_GOOD
    if (this.#result !== this.base) session.preview?.add(this.#result)
    return this.#result
  }

  /** The keys that lead to one place where the result differs from the base. */
  changedPath(): unknown[] {
    const path: unknown[] = []
    for (let { change } = this; change; change = change.draft?.change) path.push(change.key)
    return path
  }

  /** Every key under which the result differs from the base, or `undefined` if that is not known. */
  allChanges(): Changes | undefined {
    return this.change
  }

  /** For consoles: what the draft holds now, or what it came to. */
  get contents(): unknown {
    if (this.session.phase !== 'open') return this.#finishedIn === FOR_GOOD ? this.#result : this.base
    try {
      return snapshotOf(this)
    } catch (error) {
      return `[draft: ${(error as Error).message}]`
    }
  }

  [inspectKey](): unknown {
    return this.contents
  }

  /** The draft of this recipe that `value` is the visible side of, if any. */
  protected ownDraft(value: unknown): Slot | undefined {
    if (typeof value !== 'object' || value === null) return undefined
    const draft = draftBehind(value)
    return draft?.session === this.session ? draft : this.session.atoms?.get(value)
  }

  /** What to hold for a value that the recipe assigns. */
  protected slotFor(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value
    this.session.noteAssigned(value)
    return this.ownDraft(value) ?? new Assigned(value, this.session)
  }

  /** What to hold from now on for something that the recipe reads: a draft, if it is frozen and can be edited. */
  protected drafted(held: unknown): unknown {
    if (typeof held !== 'object' || held === null || held instanceof Draft) return held
    return this.session.draftOf(held instanceof Slot ? held.visible : held, this.session) ?? held
  }

  /** Notes that something which the draft held has been taken out. */
  protected noteRemoved(held: unknown): void {
    if (held instanceof Draft) this.session.noteRemoved(held.base)
    else if (!(held instanceof Slot)) this.session.noteRemoved(held)
  }

  protected noteChange(key: unknown, draft?: Draft): void {
    const change: Change = { key, inner: draft?.allChanges(), next: this.change?.next, draft }
    if (this.change) this.change.next = change
    else this.change = change
  }

  /**
   * The frozen form of what is held under `key`, where the base has `old`. Notes a change if there is one. An `old`
   * that `hasShifted` still stands in the result, so that no part of it can be reused here.
   */
  protected settle(held: unknown, old: unknown, key: unknown, walk: Freezing, hasShifted = false): unknown {
    const label = typeof key === 'object' ? undefined : (key as PropertyKey)
    const result = held instanceof Slot ? held.resolve(hasShifted ? undefined : old, label, walk) : held
    if (Object.is(result, old)) return result
    const inner = held instanceof Draft && held.base === old ? (held as Draft) : undefined
    // An edited draft and an assigned value are known to differ by now. What came from elsewhere may yet not.
    if (!inner && (hasShifted || !(held instanceof Assigned)) && identical(old, result)) {
      if (!hasShifted && this.session.phase === 'open') return old
      this.session.hasTwins = true
    }
    this.include(result, old, walk)
    this.noteChange(key, inner)
    return result
  }

  /** Accounts for a frozen part that the result has and the base lacks. */
  protected include(part: unknown, old: unknown, walk: Freezing): void {
    if (typeof part !== 'object' || part === null) return
    walk.flags &= recognise(part)
    if (this.session.isBuildingState && !(flagsOf(part) & HELD)) markHeld(part, old)
  }

  /** The flags for `copy`, which holds the base's parts and the included ones. */
  protected flagsFor(copy: object, kind: ContainerKind, walk: Freezing): number {
    const known = flagsOf(this.base)
    const flags = known & STABLE ? walk.flags : walk.flags & flagsFrom(partsOf(copy, kind))
    return this.session.isBuildingState ? flags | (known & HELD) : flags
  }
}

/** Stands for the walk of a result that was built after the recipe returned, and so can never be outdated. */
const FOR_GOOD = {} as Freezing

/** What the recipe sees of something that a draft holds. */
export function visibleOf(held: unknown): unknown {
  return held instanceof Slot ? held.visible : held
}
