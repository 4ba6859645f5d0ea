import { rebuildKey } from '@selfsame/core/internal/kinds'
import { seal } from '@selfsame/core/internal/mark'
import { identical } from '@selfsame/equality/internal'
import type { Freezing } from '../frozen/walk.ts'
import { freeze } from '../frozen/freeze.ts'
import { FrozenSet, unsealedSet } from '../frozen/collections.ts'
import { KeyedSet } from '../keyed/keyed-set.ts'
import { passForNative } from '../keyed/native-constructor.ts'
import { NOT_CLONEABLE, makeDraftLike, mapEach } from './collection-handle.ts'
import { Draft, draftKey, visibleOf } from './draft.ts'
import { keyFor } from './instance-drafts.ts'
import { SetMembers, valueIn } from './set-members.ts'

type AnySet = ReadonlySet<unknown>

/**
 * The draft of a frozen set, which is copied when it is first changed. Iterating gives drafts of the members. One
 * that has been edited is still looked up by the value it came in with, or by its draft, until the recipe returns.
 */
export class SetDraft extends Draft<AnySet> {
  readonly visible: object = new DraftedSet(this)
  readonly #members = new SetMembers(this.base)

  get size(): number {
    this.session.checkReadable()
    return this.#members.size
  }

  has(value: unknown): boolean {
    this.session.checkReadable()
    return this.#members.hasDraft(this.ownDraft(value)) || this.#members.hasValue(keyFor(value))
  }

  add(value: unknown): void {
    this.session.checkWritable()
    const draft = this.ownDraft(value)
    if (!this.#members.hasDraft(draft)) this.#members.add(freeze(value), draft)
  }

  delete(value: unknown): boolean {
    this.session.checkWritable()
    if (!this.has(value)) return false
    const draft = this.ownDraft(value)
    if (draft && this.#members.hasDraft(draft)) this.#members.deleteDraft(draft)
    else this.#members.deleteValue(freeze(keyFor(value)))
    return true
  }

  clear(): void {
    this.session.checkWritable()
    this.#members.clear()
  }

  values(): SetIterator<unknown> {
    this.session.checkReadable()
    return this.#visibleIn(this.#members.writable())
  }

  protected isUntouched(): boolean {
    return !this.#members.toggled.length && this.#members.arePlain
  }

  protected build(walk: Freezing): object {
    const members = this.#members
    const edited = this.#editedMembers(walk)
    if (edited) {
      const rebuilt = new FrozenSet(edited)
      return identical(this.base, rebuilt) ? this.base : rebuilt
    }
    if (!members.toggled.length) return this.base

    const copy = this.session.phase === 'open' ? unsealedSet(members.places) : members.writable()
    let hasChanged = false
    for (const member of members.toggled) {
      if (copy.has(member)) this.include(member, undefined, walk)
      if (copy.has(member) !== this.base.has(member)) hasChanged = true
    }
    seal(copy, this.flagsFor(copy, 'set', walk))
    return !hasChanged && identical(this.base, copy) ? this.base : copy
  }

  *#visibleIn(places: AnySet): SetIterator<unknown> {
    const members = this.#members
    for (const place of places) {
      if (members.isHidden(place)) continue
      const known = members.draftIn(place)
      const held = known ?? this.drafted(valueIn(place))
      if (!known && held instanceof Draft) members.setDraft(place, held)
      yield visibleOf(held)
    }
  }

  /** All the members as they have become, if any differs from what is in its place. */
  #editedMembers(walk: Freezing): unknown[] | undefined {
    if (this.#members.arePlain) return undefined
    const members = Array.from(this.#members.places)
    let isEdited = false
    for (let position = 0; position < members.length; position++) {
      const place = members[position]
      const draft = this.#members.draftIn(place)
      members[position] = draft ? draft.resolve(undefined, position, walk) : valueIn(place)
      if (!Object.is(members[position], place)) isEdited = true
    }
    return isEdited ? members : undefined
  }
}

/** The set that a recipe sees. */
class DraftedSet extends KeyedSet<unknown> {
  readonly #draft: SetDraft

  constructor(draft: SetDraft) {
    super({ lock: freeze })
    super.add(NOT_CLONEABLE)
    this.#draft = draft
  }

  get [draftKey](): SetDraft | undefined {
    return #draft in this ? this.#draft : undefined
  }

  override get size(): number {
    return this.#draft.size
  }

  override has(member: unknown): boolean {
    return this.#draft.has(member)
  }

  override add(member: unknown): this {
    this.#draft.add(member)
    return this
  }

  override delete(member: unknown): boolean {
    return this.#draft.delete(member)
  }

  override clear(): void {
    this.#draft.clear()
  }

  override values(): SetIterator<unknown> {
    return this.#draft.values()
  }

  override keys(): SetIterator<unknown> {
    return this.values()
  }

  override entries(): SetIterator<[unknown, unknown]> {
    return mapEach(this.values(), (member) => [member, member])
  }

  override [Symbol.iterator](): SetIterator<unknown> {
    return this.values()
  }

  override forEach(callback: (value: unknown, key: unknown, set: this) => void, thisArg?: unknown): void {
    for (const member of this) callback.call(thisArg, member, member, this)
  }

  /** The results of the set methods, which a recipe can go on to edit. */
  [rebuildKey](members: unknown[]): unknown {
    const result = new SetDraft(new FrozenSet(), this.#draft.session)
    for (const member of members) result.add(member)
    return result.visible
  }
}

makeDraftLike(DraftedSet.prototype)
passForNative(DraftedSet, Set)
