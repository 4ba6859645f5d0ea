// A list says nothing of what changed in it, so each version is compared with the last. Items are matched by
// reference, and only one that is not where it was expected is asked for its key. An item's position is a rank,
// and a new or moved item gets a fraction between its neighbours' ranks, so the items after it do not change.

import { ValueError } from '@selfsame/core'
import { describe, invalidArgument } from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { Callbacks } from '../flow/callbacks.ts'
import { SOURCE_ORDER } from '../flow/entry.ts'
import { Stage } from '../flow/stage.ts'
import { longestRun } from './longest-run.ts'
import type { Mirror } from './outside.ts'

/** The least gap between ranks, as a part of their size. It leaves a few of a number's 53 bits to spare. */
const PRECISION = 2 ** -46

/** The stretch of a new list that differs from the old one. */
interface Difference {
  readonly start: number
  readonly end: number
  /** Where the stretch ends in the old list. */
  readonly oldEnd: number
  /** Where each item of the stretch was in the old list, or -1. */
  readonly origins: Int32Array
  /** The keys of the items that were not there, in order. */
  readonly newKeys: unknown[]
  /** Whether each item of the old stretch is still there. */
  readonly isKept: Uint8Array
}

/** The items of a readable list. */
export class ListSource extends Stage {
  readonly #read: () => unknown
  readonly #keyOf: (item: unknown) => unknown
  readonly #callbacks = new Callbacks()
  readonly #slotsByKey = new HashTable<number>()
  #list: readonly unknown[] = []
  /** The slot of each item of the list. */
  #slots: number[] = []

  constructor({ get, poll }: Mirror, keyOf: (item: unknown) => unknown) {
    super(SOURCE_ORDER, poll)
    this.#read = get
    this.#keyOf = keyOf
  }

  protected update(): void {
    const list = this.#read()
    if (!Array.isArray(list)) throw invalidArgument("The value of live's source", 'an array', list)
    if (this.#callbacks.takeIsStale(this.size)) this.#become([])
    this.#callbacks.run(() => this.#become(list))
  }

  #become(list: readonly unknown[]): void {
    // All that can fail comes first.
    const { start, end, oldEnd, origins, newKeys, isKept } = this.#compareWith(list)
    const oldList = this.#list
    const oldSlots = this.#slots
    for (let at = start; at < oldEnd; at++) if (!isKept[at - start]) this.#drop(oldSlots[at])

    let added = 0
    const middle: number[] = []
    for (let at = start; at < end; at++) {
      const origin = origins[at - start]
      middle.push(origin < 0 ? this.#add(newKeys[added++]) : oldSlots[origin])
    }
    this.#slots = oldSlots.slice(0, start).concat(middle, oldSlots.slice(oldEnd))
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

  #compareWith(list: readonly unknown[]): Difference {
    const old = this.#list
    let start = 0
    let end = list.length
    let oldEnd = old.length
    while (start < end && start < oldEnd && Object.is(list[start], old[start])) start++
    while (start < end && start < oldEnd && Object.is(list[end - 1], old[oldEnd - 1])) {
      end--
      oldEnd--
    }

    const origins = new Int32Array(end - start).fill(-1)
    const isKept = new Uint8Array(oldEnd - start)
    const newKeys: unknown[] = []
    const isNew = new HashTable<true>()
    let expected = start
    for (let at = start; at < end; at++) {
      let origin = expected
      if (expected === oldEnd || !Object.is(list[at], old[expected])) {
        const key = this.#keyAt(list, at)
        const code = hash(key)
        const slot = this.#slotsByKey.get(key, code)
        if (slot === undefined) {
          if (isNew.get(key, code)) throw repeatedKey(key, at)
          isNew.add(key, code, true)
          newKeys.push(snapshot(key))
          continue
        }
        if (slot !== this.#slots[expected]) origin = this.#positionOf(slot)
      }
      if (origin < start || origin >= oldEnd || isKept[origin - start])
        throw repeatedKey(this.#keyAt(list, at), at)
      isKept[origin - start] = 1
      origins[at - start] = origin
      expected = origin + 1
    }
    return { start, end, oldEnd, origins, newKeys, isKept }
  }

  #keyAt(list: readonly unknown[], at: number): unknown {
    const key = this.#keyOf.call(undefined, list[at])
    if (key !== undefined) return key
    throw new ValueError('missing-key', "An item of live's source has no key", {
      path: [at],
      advice: 'The key function must not return undefined.',
    })
  }

  #positionOf(slot: number): number {
    const rank = this.entries[slot]!.tie as number
    let low = 0
    let high = this.#slots.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (this.#rankAt(middle) < rank) low = middle + 1
      else high = middle
    }
    return low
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

function repeatedKey(key: unknown, at: number): ValueError {
  return new ValueError(
    'duplicate-key',
    `Two items of live's source have the key ${describe(key)}, one of them`,
    {
      path: [at],
      advice: 'Give each key once.',
    },
  )
}
