import { rebuildKey } from '@selfsame/core/internal'
import { identical } from '@selfsame/equality/internal'
import { finishPart } from './object-draft.ts'
import { type Session, checkOpen } from './session.ts'
import { type Freezing, freeze, freezePart } from '../frozen/freeze.ts'
import { FrozenMap } from '../keyed/frozen-map.ts'
import { FrozenSet } from '../keyed/frozen-set.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { KeyedSet } from '../keyed/keyed-set.ts'

/** The draft of a frozen map: a copy that looks keys up by value, and drafts each value when it is read. */
export class MapDraft extends KeyedMap<unknown, unknown> {
  readonly #base: Map<unknown, unknown>
  readonly #session: Session

  constructor(base: Map<unknown, unknown>, session: Session) {
    super({ lock: freeze })
    this.#base = base
    this.#session = session
    for (const [key, value] of base) super.set(key, value)
  }

  override get(key: unknown): unknown {
    const value = super.get(key)
    const draft = this.#session.draftOf(value)
    if (!Object.is(draft, value)) super.set(key, draft)
    return draft
  }

  override set(key: unknown, value: unknown): this {
    checkOpen(this.#session)
    return super.set(key, value)
  }

  override delete(key: unknown): boolean {
    checkOpen(this.#session)
    return super.delete(key)
  }

  override clear(): void {
    checkOpen(this.#session)
    super.clear()
  }

  override *entries(): MapIterator<[unknown, unknown]> {
    for (const key of this.keys()) yield [key, this.get(key)]
  }

  override *values(): MapIterator<unknown> {
    for (const key of this.keys()) yield this.get(key)
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries()
  }

  override forEach(callback: (value: unknown, key: unknown, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this)
  }

  [rebuildKey](): undefined {
    return undefined
  }

  finish(walk: Freezing): object {
    // Plain loops, here and below, because each callback would cost a stack frame for each level of nesting.
    const entries = [...super.entries()]
    for (let position = 0; position < entries.length; position++) {
      const key = entries[position][0]
      const label = typeof key === 'string' || typeof key === 'number' ? key : position
      entries[position][1] = finishPart(entries[position][1], this.#base.get(key), label, this.#session, walk)
    }
    const result = new FrozenMap(entries)
    return identical(this.#base, result) ? this.#base : result
  }
}

/**
 * The draft of a frozen set. Iterating gives drafts of the members. One that has been edited is still looked
 * up by the value it came in with, or by its draft, until the recipe returns.
 */
export class SetDraft extends KeyedSet<unknown> {
  readonly #base: Set<unknown>
  readonly #session: Session
  readonly #drafts = new Map<unknown, unknown>()
  readonly #members = new Map<unknown, unknown>()
  /** Values added while a member stood under them. That member may have been edited, so they are added last. */
  readonly #addedAgain = new KeyedMap({ lock: freeze })

  constructor(base: Set<unknown>, session: Session) {
    super({ lock: freeze })
    this.#base = base
    this.#session = session
    for (const member of base) super.add(member)
  }

  override has(member: unknown): boolean {
    return super.has(this.#members.get(member) ?? member)
  }

  override add(member: unknown): this {
    checkOpen(this.#session)
    if (this.#members.has(member)) return super.add(this.#members.get(member))
    if (this.#members.size && super.has(member)) this.#addedAgain.set(member, 0)
    return super.add(member)
  }

  override delete(member: unknown): boolean {
    checkOpen(this.#session)
    if (!this.#members.has(member)) this.#addedAgain.delete(member)
    return super.delete(this.#members.get(member) ?? member)
  }

  override clear(): void {
    checkOpen(this.#session)
    this.#addedAgain.clear()
    super.clear()
  }

  override *values(): SetIterator<unknown> {
    for (const member of super.values()) {
      const draft = this.#drafts.get(member) ?? this.#session.draftOf(member)
      if (!Object.is(draft, member)) {
        this.#drafts.set(member, draft)
        this.#members.set(draft, member)
      }
      yield draft
    }
  }

  override keys(): SetIterator<unknown> {
    return this.values()
  }

  override *entries(): SetIterator<[unknown, unknown]> {
    for (const member of this) yield [member, member]
  }

  override [Symbol.iterator](): SetIterator<unknown> {
    return this.values()
  }

  override forEach(callback: (value: unknown, key: unknown, set: this) => void, thisArg?: unknown): void {
    for (const member of this) callback.call(thisArg, member, member, this)
  }

  /** The results of the set methods, which a recipe can go on to edit. */
  [rebuildKey](members: unknown[]): unknown {
    return this.#session.draftOf(new FrozenSet(members))
  }

  finish(walk: Freezing): object {
    const members = [...super.values()]
      .map((member) => this.#drafts.get(member) ?? member)
      .concat([...this.#addedAgain.keys()])
    for (let position = 0; position < members.length; position++)
      members[position] = freezePart(members[position], position, walk)
    const result = new FrozenSet(members)
    return identical(this.#base, result) ? this.#base : result
  }
}
