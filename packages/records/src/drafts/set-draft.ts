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

type AnySet = ReadonlySet<unknown>

/**
 * The draft of a frozen set, which is copied when it is first changed. Iterating gives drafts of the members. One
 * that has been edited is still looked up by the value it came in with, or by its draft, until the recipe returns.
 */
export class SetDraft extends Draft<AnySet> {
  readonly visible: object = new DraftedSet(this)
  #copy: AnySet | undefined
  /** The members that were added or deleted. */
  readonly #toggled: unknown[] = []
  /** The drafts that were handed out, by member, and their members by what the recipe sees. */
  readonly #drafts = new Map<unknown, Draft>()
  readonly #members = new Map<unknown, unknown>()
  /** Values added while a member stood under them. That member may have been edited, so they are added last. */
  readonly #addedAgain = new KeyedSet<unknown>({ lock: freeze })

  /** The members as they came in. */
  get members(): AnySet {
    this.session.checkReadable()
    return this.#copy ?? this.base
  }

  has(value: unknown): boolean {
    return this.members.has(this.#members.get(value) ?? keyFor(value))
  }

  add(value: unknown): void {
    this.session.checkWritable()
    const member: unknown = this.#members.get(value) ?? freeze(value)
    if (!this.members.has(member)) {
      KeyedSet.prototype.add.call(this.#writable(), member)
      this.#toggled.push(member)
    } else if (this.#members.size && !this.#members.has(value)) this.#addedAgain.add(member)
  }

  delete(value: unknown): boolean {
    this.session.checkWritable()
    if (!this.#members.has(value)) this.#addedAgain.delete(value)
    if (!this.has(value)) return false
    const member: unknown = this.#members.get(value) ?? freeze(keyFor(value))
    this.#toggled.push(member)
    return KeyedSet.prototype.delete.call(this.#writable(), member)
  }

  clear(): void {
    this.session.checkWritable()
    for (const member of this.members) this.#toggled.push(member)
    this.#addedAgain.clear()
    KeyedSet.prototype.clear.call(this.#writable())
  }

  values(): SetIterator<unknown> {
    this.session.checkReadable()
    // Iterating the copy shows what is added and deleted on the way.
    return mapEach(this.#writable(), (member) => this.visibleFor(member))
  }

  /** What the recipe sees of a frozen value. */
  visibleFor(member: unknown): unknown {
    const slot = this.#drafts.get(member) ?? this.drafted(member)
    if (slot instanceof Draft) {
      this.#drafts.set(member, slot as Draft)
      this.#members.set(slot.visible, member)
    }
    return visibleOf(slot)
  }

  protected isUntouched(): boolean {
    return !this.#toggled.length && !this.#drafts.size
  }

  protected build(walk: Freezing): object {
    const edited = this.#editedMembers(walk)
    if (edited) {
      const rebuilt = new FrozenSet(edited)
      return identical(this.base, rebuilt) ? this.base : rebuilt
    }
    if (!this.#toggled.length) return this.base

    const copy = this.session.phase === 'open' ? unsealedSet(this.members) : this.#writable()
    let hasChanged = false
    for (const member of this.#toggled) {
      if (copy.has(member)) this.include(member, undefined, walk)
      if (copy.has(member) !== this.base.has(member)) hasChanged = true
    }
    seal(copy, this.flagsFor(copy, 'set', walk))
    return !hasChanged && identical(this.base, copy) ? this.base : copy
  }

  /** All the members as they have become, if any was edited through its draft. */
  #editedMembers(walk: Freezing): unknown[] | undefined {
    if (!this.#drafts.size) return undefined
    const members = Array.from(this.members)
    let isEdited = false
    for (let position = 0; position < members.length; position++) {
      const member = members[position]
      const draft = this.#drafts.get(member)
      if (!draft) continue
      members[position] = draft.resolve(member, position, walk)
      if (members[position] !== member) isEdited = true
    }
    return isEdited ? members.concat(Array.from(this.#addedAgain)) : undefined
  }

  #writable(): AnySet {
    this.#copy ??= unsealedSet(this.base)
    return this.#copy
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
    return this.#draft.members.size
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
    return new SetDraft(new FrozenSet(members), this.#draft.session).visible
  }
}

makeDraftLike(DraftedSet.prototype)
passForNative(DraftedSet, Set)
