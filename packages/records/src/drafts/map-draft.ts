import { within } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { identical } from '@selfsame/equality/internal'
import type { Freezing } from '../frozen/walk.ts'
import { freeze } from '../frozen/freeze.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { passForNative } from '../keyed/native-constructor.ts'
import { NOT_CLONEABLE, makeDraftLike, mapEach } from './collection-handle.ts'
import { Draft, draftKey, visibleOf } from './draft.ts'
import { keyFor } from './instance-drafts.ts'
import { type MapEditor, editorOf } from './map-editor.ts'
import type { Session } from './session.ts'

type AnyMap = ReadonlyMap<unknown, unknown>

/** The draft of a frozen map. Keys come and go in an editor; the values that were read or set are held beside it. */
export class MapDraft extends Draft<AnyMap> {
  readonly visible: object = new DraftedMap(this)
  readonly #editor: MapEditor
  readonly #slots = new KeyedMap<unknown, unknown>({ lock: freeze })
  /** Keys that were deleted, and may have been set again. */
  readonly #deleted: unknown[] = []

  constructor(base: AnyMap, session: Session) {
    super(base, session)
    this.#editor = editorOf(base)
  }

  /** The keys as they are now. Their values may be out of date. */
  get entries(): AnyMap {
    this.session.checkReadable()
    return this.#editor.map
  }

  keys(): MapIterator<unknown> {
    this.session.checkReadable()
    return this.#editor.keys()
  }

  get(key: unknown): unknown {
    const { entries } = this
    const held = (this.#slots.has(key) ? this.#slots : entries).get(key)
    const slot = this.drafted(held)
    if (!Object.is(slot, held)) this.#slots.set(key, slot)
    return visibleOf(slot)
  }

  set(key: unknown, value: unknown): void {
    this.session.checkWritable()
    const frozenKey: unknown = freeze(key)
    if (!this.entries.has(frozenKey)) this.#editor.set(frozenKey, undefined)
    this.#slots.set(frozenKey, this.slotFor(value))
  }

  delete(key: unknown): boolean {
    this.session.checkWritable()
    if (!this.entries.has(key)) return false
    this.#noteDeleted(freeze(key))
    this.#slots.delete(key)
    this.#editor.delete(key)
    return true
  }

  clear(): void {
    this.session.checkWritable()
    for (const key of this.entries.keys()) this.#noteDeleted(key)
    this.#slots.clear()
    this.#editor.clear()
  }

  protected isUntouched(): boolean {
    return !this.#slots.size && !this.#deleted.length
  }

  protected build(walk: Freezing): object {
    const { base } = this
    const editor = this.session.phase === 'open' ? editorOf(this.entries) : this.#editor
    for (const [key, held] of this.#slots) {
      let result: unknown
      try {
        result = this.settle(held, base.get(key), key, walk)
      } catch (error) {
        throw typeof key === 'object' ? within(error, this.#positionOf(key)) : error
      }
      if (!base.has(key)) {
        this.include(key, undefined, walk)
        this.noteChange(key)
      }
      if (!Object.is(result, editor.map.get(key))) editor.set(key, result)
    }
    for (const key of this.#deleted) {
      // One that was set again is a new copy of the base's key.
      if (editor.map.has(key)) this.include(key, undefined, walk)
      else if (base.has(key)) this.noteChange(key)
    }
    if (!this.change && !this.#deleted.length) return base
    const result = editor.seal((map) => this.flagsFor(map, 'map', walk))
    // Keys that were deleted and set again may have ended up in their old order.
    return !this.change && identical(base, result) ? base : result
  }

  #noteDeleted(key: unknown): void {
    this.#deleted.push(key)
    this.noteRemoved(this.base.get(key))
  }

  /** What a path calls an entry whose key is an object. */
  #positionOf(key: unknown): number {
    return Array.from(this.entries.keys()).findIndex((other) => identical(other, key))
  }
}

/** The map that a recipe sees. It looks keys up by value, and drafts each value when it is read. */
class DraftedMap extends KeyedMap<unknown, unknown> {
  readonly #draft: MapDraft

  constructor(draft: MapDraft) {
    super({ lock: freeze })
    super.set(NOT_CLONEABLE, undefined)
    this.#draft = draft
  }

  get [draftKey](): MapDraft | undefined {
    return #draft in this ? this.#draft : undefined
  }

  override get size(): number {
    return this.#draft.entries.size
  }

  override has(key: unknown): boolean {
    return this.#draft.entries.has(keyFor(key))
  }

  override get(key: unknown): unknown {
    return this.#draft.get(keyFor(key))
  }

  override set(key: unknown, value: unknown): this {
    this.#draft.set(key, value)
    return this
  }

  override delete(key: unknown): boolean {
    return this.#draft.delete(keyFor(key))
  }

  override clear(): void {
    this.#draft.clear()
  }

  override keys(): MapIterator<unknown> {
    return this.#draft.keys()
  }

  override values(): MapIterator<unknown> {
    return mapEach(this.keys(), (key) => this.get(key))
  }

  override entries(): MapIterator<[unknown, unknown]> {
    return mapEach(this.keys(), (key) => [key, this.get(key)])
  }

  override [Symbol.iterator](): MapIterator<[unknown, unknown]> {
    return this.entries()
  }

  override forEach(callback: (value: unknown, key: unknown, map: this) => void, thisArg?: unknown): void {
    for (const key of this.keys()) callback.call(thisArg, this.get(key), key, this)
  }

  /** No other is made like it. Having the method says that its private field is no state of its own. */
  [rebuildKey](): undefined {
    return undefined
  }
}

makeDraftLike(DraftedMap.prototype)
passForNative(DraftedMap, Map)
