import { within } from '@selfsame/core/internal/checks'
import { persistenceOf } from '@selfsame/core/internal/parts'
import { identical } from '@selfsame/equality/internal'
import type { Freezing } from '../frozen/walk.ts'
import { freeze } from '../frozen/freeze.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { Draft, visibleOf } from './draft.ts'
import { DraftedMap, DraftedSortedMap, type MapEdits } from './drafted-map.ts'
import { forgetProbe } from './immer.ts'
import { type MapEditor, editorOf } from './map-editor.ts'
import type { Session } from './session.ts'

type AnyMap = ReadonlyMap<unknown, unknown>

/** The draft of a frozen map. Keys come and go in an editor; the values that were read or set are held beside it. */
export class MapDraft extends Draft<AnyMap> implements MapEdits {
  readonly visible: DraftedMap
  readonly #editor: MapEditor
  readonly #slots: Map<unknown, unknown>
  /** Keys that were deleted, and may have been set again. */
  readonly #deleted: unknown[]

  /** `source` is a draft of the same sorted map, whose edits this one starts with. */
  constructor(base: AnyMap, session: Session, source?: MapDraft) {
    super(base, session)
    this.visible = persistenceOf(base) ? new DraftedSortedMap(this) : new DraftedMap(this)
    this.#editor = editorOf(source?.entries ?? base)
    this.#slots = new KeyedMap({ lock: freeze }, source && source.#slots)
    this.#deleted = source ? source.#deleted.slice() : []
  }

  get entries(): AnyMap {
    this.session.checkReadable()
    forgetProbe(this)
    return this.#editor.map
  }

  keys(from?: unknown, to?: unknown): MapIterator<unknown> {
    this.session.checkReadable()
    return this.#editor.keys(from, to)
  }

  fork(): DraftedMap {
    return new MapDraft(this.base, this.session, this).visible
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
