import { equals } from '@selfsame/equality'
import { unsealedSet } from '../frozen/collections.ts'
import { freeze } from '../frozen/freeze.ts'
import { KeyedMap } from '../keyed/keyed-map.ts'
import { KeyedSet } from '../keyed/keyed-set.ts'
import type { Slot } from './slot.ts'

type AnySet = ReadonlySet<unknown>

/** The place of a member that came in while another stood under its value, and that may yet differ from it. */
class Twin {
  readonly value: unknown

  constructor(value: unknown) {
    this.value = value
  }
}

/** The value that the member in a place came in with. */
export function valueIn(place: unknown): unknown {
  return place instanceof Twin ? place.value : place
}

/**
 * The members of a set while a recipe edits it. Each has a place, which is the frozen value that it came in with, or
 * a `Twin` if that is taken. An edit to a member's draft is not heard of, so the member keeps its place. Twins count as
 * one member for as long as they are unedited.
 */
export class SetMembers {
  /** The values that were added or deleted. */
  readonly toggled: unknown[] = []
  #places: AnySet
  #isCopy = false
  #drafts: Map<unknown, Slot> | undefined
  #placesOfDrafts: Map<Slot, unknown> | undefined
  #twins: Map<unknown, Twin[]> | undefined

  constructor(base: AnySet) {
    this.#places = base
  }

  /** The places, in order. */
  get places(): AnySet {
    return this.#places
  }

  /** Whether each member is just the frozen value in its place. */
  get arePlain(): boolean {
    return !this.#drafts?.size && !this.#twins?.size
  }

  get size(): number {
    let { size } = this.#places
    for (const twins of this.#twins?.values() ?? [])
      size -= twins.filter((twin) => this.isHidden(twin)).length
    return size
  }

  /** The places, in a set that is not sealed. Iterating it shows what is added and deleted on the way. */
  writable(): AnySet {
    if (!this.#isCopy) this.#places = unsealedSet(this.#places)
    this.#isCopy = true
    return this.#places
  }

  draftIn(place: unknown): Slot | undefined {
    return this.#drafts?.get(place)
  }

  setDraft(place: unknown, draft: Slot): void {
    this.#drafts ??= new KeyedMap({ lock: freeze })
    this.#placesOfDrafts ??= new Map()
    this.#drafts.set(place, draft)
    this.#placesOfDrafts.set(draft, place)
  }

  hasDraft(draft: Slot | undefined): boolean {
    return !!draft && !!this.#placesOfDrafts?.has(draft)
  }

  hasValue(value: unknown): boolean {
    return this.#places.has(value) || !!this.#twins?.has(value)
  }

  /** Whether a place holds, for now, what an earlier one does. */
  isHidden(place: unknown): boolean {
    return place instanceof Twin && this.#uneditedUnder(place.value).indexOf(place) > 0
  }

  /** Adds a frozen value. If it was given as a draft, later edits to that draft count. */
  add(value: unknown, draft: Slot | undefined): void {
    let place = value
    if (this.hasValue(value)) {
      if (!draft && this.#under(value).some((other) => !this.draftIn(other))) return
      const twin = new Twin(value)
      this.#twins ??= new KeyedMap({ lock: freeze })
      this.#twins.set(value, (this.#twins.get(value) ?? []).concat(twin))
      place = twin
    }
    KeyedSet.prototype.add.call(this.writable(), place)
    this.toggled.push(value)
    if (draft) this.setDraft(place, draft)
  }

  /** Deletes a member by its draft, and with it those that count as one with it. */
  deleteDraft(draft: Slot): void {
    const place = this.#placesOfDrafts!.get(draft)
    const alike = this.#uneditedUnder(valueIn(place))
    const isAmongThem = alike.some((other) => this.draftIn(other) === draft)
    for (const other of isAmongThem ? alike : [place]) this.#delete(other)
  }

  /** Deletes the members that have a frozen value, or if there is none, those that came in with it. */
  deleteValue(value: unknown): void {
    const unedited = this.#uneditedUnder(value)
    for (const place of unedited.length ? unedited : this.#under(value)) this.#delete(place)
  }

  clear(): void {
    for (const place of this.#places) this.toggled.push(valueIn(place))
    KeyedSet.prototype.clear.call(this.writable())
    this.#drafts = undefined
    this.#placesOfDrafts = undefined
    this.#twins = undefined
  }

  #delete(place: unknown): void {
    KeyedSet.prototype.delete.call(this.writable(), place)
    this.toggled.push(valueIn(place))
    const draft = this.draftIn(place)
    if (draft) {
      this.#drafts!.delete(place)
      this.#placesOfDrafts!.delete(draft)
    }
    if (!(place instanceof Twin)) return
    const others = this.#twins!.get(place.value)!.filter((twin) => twin !== place)
    if (others.length) this.#twins!.set(place.value, others)
    else this.#twins!.delete(place.value)
  }

  /** The places of the members that came in with `value`, in order. */
  #under(value: unknown): unknown[] {
    const places = this.#places.has(value) ? [value] : []
    return places.concat(this.#twins?.get(value) ?? [])
  }

  /** Those of them that still have it. With no twins there is nothing to tell apart, so no draft is read. */
  #uneditedUnder(value: unknown): unknown[] {
    const places = this.#under(value)
    if (places.length < 2) return places
    return places.filter((place) => equals(freeze(this.draftIn(place)?.visible ?? value), value))
  }
}
