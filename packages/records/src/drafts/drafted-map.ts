import { print } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { freeze } from '../frozen/freeze.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { passForNative } from '../keyed/native-constructor.ts'
import { NOT_CLONEABLE, makeDraftLike, mapEach } from './collection-handle.ts'
import { draftKey } from './draft.ts'
import { keyFor } from './instance-drafts.ts'
import type { PersistentMap } from './map-editor.ts'

/** What these classes need of a map's draft. */
export interface MapEdits {
  /** The keys as they are now. Their values may be out of date. */
  readonly entries: ReadonlyMap<unknown, unknown>
  keys(from?: unknown, to?: unknown): MapIterator<unknown>
  get(key: unknown): unknown
  set(key: unknown, value: unknown): void
  delete(key: unknown): boolean
  clear(): void
  /** A map with the same entries, whose keys come and go apart from this one's. */
  fork(): DraftedMap
}

/** The map that a recipe sees. It looks keys up by value, and drafts each value when it is read. */
export class DraftedMap extends KeyedMap<unknown, unknown> {
  readonly #draft: MapEdits

  constructor(draft: MapEdits) {
    super({ lock: freeze })
    super.set(NOT_CLONEABLE, undefined)
    this.#draft = draft
  }

  get [draftKey](): MapEdits | undefined {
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

/** The `SortedMap` that a recipe sees: a map's draft that also answers what a sorted map does. */
export class DraftedSortedMap extends DraftedMap {
  readonly #edits: MapEdits

  constructor(draft: MapEdits) {
    super(draft)
    this.#edits = draft
  }

  at(position: number): [unknown, unknown] | undefined {
    const entry = (this.#edits.entries as PersistentMap).at(position)
    return entry && [entry[0], this.get(entry[0])]
  }

  indexOf(key: unknown): number {
    return (this.#edits.entries as PersistentMap).indexOf(keyFor(key))
  }

  range(from?: unknown, to?: unknown): MapIterator<[unknown, unknown]> {
    return mapEach(this.#edits.keys(from, to), (key) => [key, this.get(key)])
  }

  with(key: unknown, value: unknown): DraftedMap {
    return this.#edits.fork().set(key, value)
  }

  without(key: unknown): DraftedMap {
    if (!this.has(key)) return this
    const fork = this.#edits.fork()
    fork.delete(key)
    return fork
  }

  override toString(): string {
    return print(freeze(this))
  }
}

passForNative(DraftedSortedMap, Map)
