import type { Dictionary } from '@selfsame/core/internal/kinds'
import { NO_SYMBOLS, seal } from '@selfsame/core/internal/mark'
import { hasKey, symbolsOf } from '@selfsame/core/internal/parts'
import { identical } from '@selfsame/equality/internal'
import type { Freezing } from '../frozen/walk.ts'
import { copyKeepingSpare, copyOfObject, isDense, put } from './copy-object.ts'
import { Draft, draftKey, visibleOf } from './draft.ts'
import { immerStateKey, immerStateOf, noteProbe } from './immer.ts'
import { ARRAY_TARGET, OBJECT_TARGET } from './printing.ts'
import type { Session } from './session.ts'

export type Key = string | symbol

/** The draft of a plain object. It is the handler of its own proxy, and keeps its edits beside the base. */
export class ObjectDraft extends Draft<Dictionary> implements ProxyHandler<object> {
  declare readonly visible: object
  /** What is held under each key that was assigned, or whose object was read. */
  declare private slots: Map<Key, unknown> | undefined
  /** The base's keys that were deleted. One that is assigned again comes last, like a new key. */
  declare private deleted: Set<Key> | undefined

  constructor(base: object, session: Session) {
    super(base as Dictionary, session)
    this.slots = undefined
    this.deleted = undefined
    this.visible = new Proxy(Array.isArray(base) ? ARRAY_TARGET : OBJECT_TARGET, this)
  }

  get(_: object, key: Key): unknown {
    if (key === draftKey) return this
    this.session.checkReadable()
    let held: unknown
    if (this.slots?.has(key)) held = this.slots.get(key)
    else if (this.isInBase(key)) held = this.oldAt(key)
    else return this.inherited(key)
    if (typeof held !== 'object') return held

    const slot = this.drafted(held)
    if (slot !== held) this.hold(key, slot)
    return visibleOf(slot)
  }

  set(_: object, key: Key, value: unknown): boolean {
    this.session.checkWritable()
    this.hold(key, this.slotFor(value))
    return true
  }

  deleteProperty(_: object, key: Key): boolean {
    this.session.checkWritable()
    this.slots?.delete(key)
    if (!this.isInBase(key)) return true
    this.noteRemoved(this.oldAt(key))
    this.deleted ??= new Set()
    this.deleted.add(key)
    return true
  }

  has(_: object, key: Key): boolean {
    this.session.checkReadable()
    return this.isOwn(key) || (!this.deleted?.has(key) && key in this.base)
  }

  ownKeys(): Key[] {
    this.session.checkReadable()
    // This may be a spread, whose copy should get the base's reference if it is left unchanged.
    this.session.noteRemoved(this.base)
    const keys = Reflect.ownKeys(this.base)
    const added = Array.from(this.slots?.keys() ?? []).filter((key) => !this.isInBase(key))
    const kept = this.deleted ? keys.filter((key) => !this.deleted!.has(key)) : keys
    if (!added.length) return kept
    // An object puts them in the language's order: whole numbers first, and symbols last.
    const ordered = Object.create(null) as Dictionary
    for (const key of kept.concat(added)) ordered[key] = true
    return Reflect.ownKeys(ordered)
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    this.session.checkReadable()
    if (!this.isOwn(key)) return undefined
    const enumerable = !this.isInBase(key) || hasKey(this.base, key)
    return { value: this.get(target, key), writable: true, enumerable, configurable: true }
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.base) as object | null
  }

  defineProperty(): boolean {
    return false
  }

  setPrototypeOf(): boolean {
    return false
  }

  isExtensible(): boolean {
    noteProbe(this)
    return true
  }

  preventExtensions(): boolean {
    return false
  }

  protected isOwn(key: Key): boolean {
    return this.isInBase(key) || !!this.slots?.has(key)
  }

  /** The frozen part that the base has under one of its own keys. */
  protected oldAt(key: Key): unknown {
    return this.base[key]
  }

  protected inherited(key: Key): unknown {
    if (key === immerStateKey) return immerStateOf(this)
    const prototype = this.getPrototypeOf()
    return prototype ? Reflect.get(prototype, key, this.visible) : undefined
  }

  protected isUntouched(): boolean {
    return !this.slots && !this.deleted
  }

  protected build(walk: Freezing): object {
    const results = this.settleKeys(walk)
    if (!this.change && !this.deleted) return this.base
    const result = this.complete(this.applyKeys(this.copyOfBase(), results), walk)
    // Keys that were deleted and assigned again may have ended up in their old order.
    return !this.change && identical(this.base, result) ? this.base : result
  }

  /** A writable copy of the base. */
  protected copyOfBase(): Dictionary {
    return copyOfObject(this.base)
  }

  /** The result, from an edited copy of the base. */
  protected complete(copy: Dictionary, walk: Freezing): object {
    const mayHaveSymbols = symbolsOf(this.base).length > 0 || this.hasSymbolSlot()
    const result = isDense(copy) && this.keepsKeys() ? copyKeepingSpare(copy) : copy
    return seal(result, this.flagsFor(result, 'object', walk) | (mayHaveSymbols ? 0 : NO_SYMBOLS))
  }

  /** The frozen value of each slot, in order. */
  protected settleKeys(walk: Freezing): unknown[] {
    const results: unknown[] = []
    // Plain loops, since a callback would cost a stack frame for each level of nesting.
    for (const [key, held] of this.slots ?? []) {
      const hadKey = Object.hasOwn(this.base, key)
      results.push(this.settle(held, hadKey ? this.oldAt(key) : undefined, key, walk))
      if (!hadKey) this.noteChange(key)
    }
    for (const key of this.deleted ?? []) if (!this.slots?.has(key)) this.noteChange(key)
    return results
  }

  /** Makes the deletions and assignments in `copy`. */
  protected applyKeys(copy: Dictionary, results: readonly unknown[]): Dictionary {
    for (const key of this.deleted ?? []) Reflect.deleteProperty(copy, key)
    let position = 0
    for (const key of this.slots?.keys() ?? []) {
      if (position < results.length) this.assign(copy, key, results[position])
      position++
    }
    return copy
  }

  protected assign(copy: Dictionary, key: Key, value: unknown): void {
    put(copy, key, value)
  }

  private isInBase(key: Key): boolean {
    return Object.hasOwn(this.base, key) && !this.deleted?.has(key)
  }

  private hold(key: Key, slot: unknown): void {
    this.slots ??= new Map()
    this.slots.set(key, slot)
  }

  private keepsKeys(): boolean {
    return !this.deleted && Array.from(this.slots!.keys()).every((key) => this.isInBase(key))
  }

  private hasSymbolSlot(): boolean {
    for (const key of this.slots?.keys() ?? []) if (typeof key === 'symbol') return true
    return false
  }
}
