// A list says nothing of what changed in it, so each version is compared with the last. Items are matched by
// reference, and only one that is not where it was expected is asked for its key. An item's position is a rank,
// and a new or moved item gets a fraction between its neighbours' ranks, so the items after it do not change.

import { ValueError } from '@selfsame/core'
import { describe, invalidArgument } from '@selfsame/core/internal/checks'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { Callbacks } from '../flow/callbacks.ts'
import { SOURCE_ORDER } from '../flow/entry.ts'
import { search } from '../flow/search.ts'
import { Stage } from '../flow/stage.ts'
import { longestRun } from './longest-run.ts'
import type { Mirror } from './outside.ts'

/** The least gap between ranks, as a part of their size. It leaves a few of a number's 53 bits to spare. */
const PRECISION = 2 ** -46

/** The items of a readable list. */
export class ListSource extends Stage {
  readonly #source: Mirror
  readonly #keyOf: (item: unknown) => unknown
  #callbacks = new Callbacks()
  readonly #slotsByKey = new HashTable<number>()
  #list: readonly unknown[] = []
  /** The slot of each item of the list. */
  #slots: number[] = []

  constructor(source: Mirror, keyOf: (item: unknown) => unknown) {
    super(SOURCE_ORDER, source.poll)
    this.#source = source
    this.#keyOf = keyOf
  }

  protected update(): void {
    const list = this.#source.get()
    if (!Array.isArray(list)) throw invalidArgument("The value of live's source", 'an array', list)
    if (this.#callbacks.isStale(this.size)) {
      this.#callbacks = new Callbacks()
      this.#become([])
    }
    this.#callbacks.run(() => this.#become(list))
  }

  #become(list: readonly unknown[]): void {
    const oldList = this.#list
    const oldSlots = this.#slots
    // Only the stretch between the first difference and the last is looked into.
    let start = 0
    let end = list.length
    let oldEnd = oldList.length
    while (start < end && start < oldEnd && Object.is(list[start], oldList[start])) start++
    while (start < end && start < oldEnd && Object.is(list[end - 1], oldList[oldEnd - 1])) {
      end--
      oldEnd--
    }

    // All that can fail comes first.
    const isMissing = new Uint8Array(oldList.length).fill(1, start, oldEnd)
    const newKeys: unknown[] = []
    const origins = this.#originsOf(list, start, end, isMissing, newKeys)

    for (let at = start; at < oldEnd; at++) if (isMissing[at]) this.#drop(oldSlots[at])
    let added = 0
    const middle = origins.map((origin) => (origin < 0 ? this.#add(newKeys[added++]) : oldSlots[origin]))
    // Splicing saves copying a long list, but takes only so many arguments.
    if (middle.length < 1000) oldSlots.splice(start, oldEnd - start, ...middle)
    else this.#slots = oldSlots.slice(0, start).concat(middle, oldSlots.slice(oldEnd))
    this.#list = Object.isFrozen(list) ? list : list.slice()

    const run = longestRun(origins)
    const staysPut = (at: number): boolean => at >= end || run[at - start] === 1
    for (let at = start; at < end;) {
      if (staysPut(at)) {
        if (!Object.is(list[at], oldList[origins[at - start]])) this.#place(at, this.#rankAt(at))
        at++
      } else at = this.#rankFrom(at, staysPut)
    }
  }

  /**
   * Where each item from `start` to `end` was in the old list, or -1. Each that it finds is crossed off in
   * `isMissing`, and the keys of the others are added to `newKeys`.
   */
  #originsOf(
    list: readonly unknown[],
    start: number,
    end: number,
    isMissing: Uint8Array,
    newKeys: unknown[],
  ): number[] {
    const origins: number[] = []
    const isNew = new HashTable<true>()
    let expected = start
    for (let at = start; at < end; at++) {
      let origin = expected
      if (!isMissing[expected] || !Object.is(list[at], this.#list[expected])) {
        const key = this.#keyOf.call(undefined, list[at])
        if (key === undefined) throw missingKey(at)
        const code = hash(key)
        const slot = this.#slotsByKey.get(key, code)
        if (slot === undefined) origin = -1
        else if (slot !== this.#slots[expected]) origin = this.#positionOf(slot)
        if (origin < 0 ? isNew.get(key, code) : !isMissing[origin]) throw repeatedKey(key, at)
        if (origin < 0) {
          isNew.add(key, code, true)
          newKeys.push(snapshot(key))
        }
      }
      origins.push(origin)
      if (origin < 0) continue
      isMissing[origin] = 0
      expected = origin + 1
    }
    return origins
  }

  #positionOf(slot: number): number {
    const rank = this.entries[slot]!.tie as number
    return search(this.#slots.length, (at) => this.#rankAt(at) < rank)
  }

  #rankAt(at: number): number {
    return this.entries[this.#slots[at]]!.tie as number
  }

  /** Ranks the items from `start` up to the next that stays put, or further if there is no room, and says how far. */
  #rankFrom(start: number, staysPut: (at: number) => boolean): number {
    const { length } = this.#slots
    for (let end = start + 1; ; end = Math.min(2 * end - start, length)) {
      while (!staysPut(end)) end++
      const count = end - start
      let low = start ? this.#rankAt(start - 1) : 0
      let step = 1
      if (end < length) {
        const high = this.#rankAt(end)
        if (!start) low = high - count - 1
        step = (high - low) / (count + 1)
      }
      // A longer stretch must leave wider gaps, or it would soon have to be ranked again.
      if (step < 1 && step < count * PRECISION * (Math.abs(low) + 1)) continue
      for (let at = start; at < end; at++) this.#place(at, low + step * (at - start + 1))
      return end
    }
  }

  #place(at: number, rank: number): void {
    const slot = this.#slots[at]
    this.put(slot, this.#list[at], false, this.entries[slot]!.key, rank)
  }

  /** A slot for this key, which has yet to be given its item and rank. */
  #add(key: unknown): number {
    const slot = this.claim()
    this.#slotsByKey.add(key, hash(key), slot)
    this.put(slot, undefined, false, key, 0)
    return slot
  }

  #drop(slot: number): void {
    const { key } = this.entries[slot]!
    this.#slotsByKey.remove(key, hash(key))
    this.release(slot)
  }
}

function missingKey(at: number): ValueError {
  return new ValueError('missing-key', "live's source has an item whose key is undefined", { path: [at] })
}

function repeatedKey(key: unknown, at: number): ValueError {
  return new ValueError('duplicate-key', `live's source repeats the key ${describe(key)}`, { path: [at] })
}
