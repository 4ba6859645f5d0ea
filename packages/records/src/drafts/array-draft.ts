import { ValueError } from '@selfsame/core'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import { STABLE, keptHashOf, seal } from '@selfsame/core/internal/mark'
import { copyNamed, namedKeysOf } from '@selfsame/core/internal/parts'
import { inheritHash } from '@selfsame/equality/internal'
import type { Freezing } from '../frozen/walk.ts'
import { ARRAY_METHODS, type DraftedList } from './array-methods.ts'
import { type Changes, Draft, visibleOf } from './draft.ts'
import { noteListEdit } from './list-edits.ts'
import { type Key, ObjectDraft } from './object-draft.ts'
import { Slot } from './slot.ts'

// The caller's own arguments may fill most of the stack already.
const MOST_ARGUMENTS = 1000

/** The position that a property key names, or -1. */
function positionOf(key: Key): number {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57) return -1
  const position = Number(key)
  return position >>> 0 === position && String(position) === key ? position : -1
}

/** The object that something held was made from. */
function originOf(held: unknown): unknown {
  return held instanceof Draft ? held.base : visibleOf(held)
}

/**
 * The draft of an array. Its items move in a plain copy, as they are: only one that the recipe looks at gets a
 * draft. The named properties that some arrays have, such as a match's `index`, are edited as an object's are.
 */
export class ArrayDraft extends ObjectDraft implements DraftedList {
  /** The base's items, with slots among them. */
  #items: unknown[] | undefined
  /** The positions that were assigned, or whose objects were read. */
  readonly #touched: number[] = []
  /** From this position on, items may have come, gone or moved. */
  #movedFrom = Infinity
  /** The frozen items that were taken out. Past `#movedFrom`, any other has only shifted. */
  #removed: Set<unknown> | undefined

  get #base(): readonly unknown[] {
    return this.base as unknown as readonly unknown[]
  }

  get #length(): number {
    return (this.#items ?? this.#base).length
  }

  items(): unknown[] {
    // Spreading a frozen array is many times faster than slicing it.
    this.#items ??= [...this.#base]
    return this.#items
  }

  itemAt(position: number): unknown {
    const held = (this.#items ?? this.#base)[position]
    // Once the copy has become the result, its items are handed out as they are.
    if (typeof held !== 'object' || this.session.phase !== 'open') return visibleOf(held)
    const slot = this.drafted(held)
    if (slot !== held) this.#hold(position, slot)
    return visibleOf(slot)
  }

  search(value: unknown, searchIn: (items: readonly unknown[], sought: unknown) => number): number {
    const items = this.#items ?? this.#base
    if (typeof value !== 'object' || value === null) return searchIn(items, value)
    // One frozen object may stand in several places, each with a draft of its own.
    const draft = this.ownDraft(value)
    const position = draft ? searchIn(items, draft) : -1
    if (position >= 0) return position
    return searchIn(Array.from(items, originOf), originOf(draft ?? value))
  }

  replaceItems(start: number, count: number, values: readonly unknown[]): unknown[] {
    this.session.checkWritable()
    const items = this.#moveFrom(start)
    const slots = values.map((value) => this.slotFor(value))
    const removed = items.splice(start, count)
    for (let done = 0; done < slots.length; done += MOST_ARGUMENTS) {
      items.splice(start + done, 0, ...slots.slice(done, done + MOST_ARGUMENTS))
    }
    return removed.map((held) => {
      this.noteRemoved(held)
      return visibleOf(this.drafted(held))
    })
  }

  reverseItems(): void {
    this.session.checkWritable()
    this.#moveFrom(0).reverse()
  }

  override get(target: object, key: Key): unknown {
    if (typeof key === 'symbol') return super.get(target, key)
    this.session.checkReadable()
    if (key === 'length') return this.#length
    const position = positionOf(key)
    return position < 0 ? super.get(target, key) : this.itemAt(position)
  }

  override set(target: object, key: Key, value: unknown): boolean {
    this.session.checkWritable()
    const position = positionOf(key)
    if (position >= 0) {
      if (position >= this.#length) this.#resize(position + 1)
      this.noteRemoved(this.items()[position])
      this.#hold(position, this.slotFor(value))
    } else if (key === 'length') this.#resize(value as number)
    else if (Object.hasOwn(this.base, key)) super.set(target, key, value)
    else throw new ValueError('invalid-argument', 'An array has no such position', { path: [key] })
    return true
  }

  override deleteProperty(target: object, key: Key): boolean {
    this.session.checkWritable()
    const position = positionOf(key)
    if (position < 0) return key !== 'length' && super.deleteProperty(target, key)
    // A frozen array has no holes.
    return position >= this.#length || this.set(target, key, undefined)
  }

  override has(target: object, key: Key): boolean {
    this.session.checkReadable()
    const position = positionOf(key)
    return position < 0 ? super.has(target, key) : position < this.#length
  }

  override ownKeys(): Key[] {
    const names = super.ownKeys().filter((key) => positionOf(key) < 0)
    return Array.from({ length: this.#length }, (_, position): Key => String(position)).concat(names)
  }

  override getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    const position = positionOf(key)
    if (position < 0 && key !== 'length') return super.getOwnPropertyDescriptor(target, key)
    if (!this.has(target, key)) return undefined
    const isItem = position >= 0
    return { value: this.get(target, key), writable: true, enumerable: isItem, configurable: isItem }
  }

  override allChanges(): Changes | undefined {
    return this.#movedFrom === Infinity ? this.change : undefined
  }

  protected override inherited(key: Key): unknown {
    return ARRAY_METHODS.get(key) ?? super.inherited(key)
  }

  protected override noteRemoved(held: unknown): void {
    super.noteRemoved(held)
    if (typeof held !== 'object') return
    this.#removed ??= new Set()
    this.#removed.add(held instanceof Draft ? held.base : held)
  }

  protected override isUntouched(): boolean {
    return !this.#items && super.isUntouched()
  }

  protected override build(walk: Freezing): object {
    const base = this.#base
    const items = this.session.phase === 'open' ? this.items().slice() : this.items()
    const movedFrom = Math.min(this.#movedFrom, items.length)
    if (items.length !== base.length) this.noteChange('length')
    for (const position of this.#touched) {
      if (position < movedFrom) items[position] = this.settle(items[position], base[position], position, walk)
    }
    for (let position = movedFrom; position < items.length; position++) {
      const held = items[position]
      // An item that has only moved is one of the base's, and matters only until some change is found.
      if (!(held instanceof Slot) && this.change) continue
      const old = base[position]
      items[position] = this.settle(held, old, position, walk, !this.#removed?.has(old))
    }
    const named = this.settleKeys(walk)
    if (!this.change) return base

    const itemsOnly = copyNamed(base, items)
    this.applyKeys(items as unknown as Dictionary, named)
    if (!itemsOnly)
      for (const key of namedKeysOf(items)) this.include(Reflect.get(items, key), undefined, walk)
    const flags = this.flagsFor(items, 'array', walk)
    seal(items, flags | itemsOnly)
    noteListEdit(items, base, this.#touched, movedFrom)
    if (flags & STABLE && keptHashOf(base) !== undefined) this.#passHashTo(items, movedFrom)
    return items
  }

  #passHashTo(result: readonly unknown[], movedFrom: number): void {
    const end = Math.max(result.length, this.#base.length)
    // Past this, hashing the result anew is quicker, and may never be asked for.
    if (this.#touched.length + end - movedFrom > end / 2) return
    const positions = new Set(this.#touched)
    for (let position = movedFrom; position < end; position++) positions.add(position)
    inheritHash(result, this.#base, positions)
  }

  #hold(position: number, slot: unknown): void {
    const items = this.items()
    if (position < this.#movedFrom && !(items[position] instanceof Slot)) this.#touched.push(position)
    items[position] = slot
  }

  #moveFrom(position: number): unknown[] {
    this.#movedFrom = Math.min(this.#movedFrom, position)
    return this.items()
  }

  #resize(length: number): void {
    const items = this.items()
    const oldLength = items.length
    const removed = items.slice(length)
    items.length = length
    items.fill(undefined, oldLength)
    for (const held of removed) this.noteRemoved(held)
    this.#moveFrom(Math.min(oldLength, items.length))
  }
}
