// A list says nothing of what changed in it, so each version is compared with the last. Items are matched by
// reference, and only one that is not where it was expected is asked for its key.

import { ValueError } from '@selfsame/core'
import { describe, invalidArgument } from '@selfsame/core/internal/checks'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { changedStretch } from '@selfsame/patch/internal'
import { snapshot } from '@selfsame/records/internal'
import { Callbacks } from '../flow/callbacks.ts'
import { SOURCE_ORDER } from '../order/order.ts'
import type { Mirror } from './outside.ts'
import { RankedStage, type Rearrangement } from './ranked-stage.ts'

/** The items of a readable list. */
export class ListSource extends RankedStage {
  readonly #source: Mirror
  readonly #keyOf: (item: unknown) => unknown
  #callbacks = new Callbacks()
  readonly #slotsByKey = new HashTable<number>()
  #list: readonly unknown[] = []

  constructor(source: Mirror, keyOf: (item: unknown) => unknown) {
    super(SOURCE_ORDER, source.poll)
    this.#source = source
    this.#keyOf = keyOf
  }

  protected update(): void {
    const list = this.#source.get()
    if (!Array.isArray(list))
      throw invalidArgument("The value of live's source", 'an array, since it has a key', list)
    if (this.#callbacks.isStale(this.size)) {
      this.#callbacks = new Callbacks()
      this.#become([])
    }
    this.#callbacks.run(() => this.#become(list))
  }

  protected remember(key: unknown, slot: number): void {
    this.#slotsByKey.add(key, hash(key), slot)
  }

  protected forget(key: unknown): void {
    this.#slotsByKey.remove(key, hash(key))
  }

  #become(list: readonly unknown[]): void {
    // All that can fail comes first.
    const change = this.#match(list)
    const { start, end, origins } = change
    this.rearrange(list, change)
    for (let at = start; at < end; at++) {
      const origin = origins[at - start]
      if (origin >= 0 && !Object.is(list[at], this.#list[origin])) this.place(at, list[at])
    }
    this.#list = Object.isFrozen(list) ? list : list.slice()
  }

  #match(list: readonly unknown[]): Rearrangement {
    const oldList = this.#list
    const { start, oldEnd, end } = changedStretch(oldList, list)
    const isUnmatched = new Uint8Array(oldList.length).fill(1, start, oldEnd)
    const origins: number[] = []
    const newKeys: unknown[] = []
    const isNew = new HashTable<true>()
    let expected = start
    for (let at = start; at < end; at++) {
      let origin = expected
      if (!isUnmatched[expected] || !Object.is(list[at], oldList[expected])) {
        const key = this.#keyOf.call(undefined, list[at])
        if (key === undefined) throw missingKey(at)
        const code = hash(key)
        const slot = this.#slotsByKey.get(key, code)
        if (slot === undefined) origin = -1
        else if (slot !== this.slots[expected]) origin = this.positionOf(slot)
        if (origin < 0 ? isNew.get(key, code) : !isUnmatched[origin]) throw repeatedKey(key, at)
        if (origin < 0) {
          isNew.add(key, code, true)
          newKeys.push(snapshot(key))
        }
      }
      origins.push(origin)
      if (origin < 0) continue
      isUnmatched[origin] = 0
      expected = origin + 1
    }
    return { start, oldEnd, end, origins, newKeys }
  }
}

function missingKey(at: number): ValueError {
  return new ValueError('missing-key', "live's source has an item whose key is undefined", { path: [at] })
}

function repeatedKey(key: unknown, at: number): ValueError {
  return new ValueError('duplicate-key', `live's source repeats the key ${describe(key)}`, { path: [at] })
}
