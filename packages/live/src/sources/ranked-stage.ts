// An item's position is a rank. A new or moved item gets a fraction between its neighbours' ranks, so the items
// after it do not change.

import { longestRun } from '@selfsame/patch/internal'
import { search } from '../flow/search.ts'
import { Stage } from '../flow/stage.ts'

/** The least gap between ranks, as a part of their size. It leaves a few of a number's 53 bits to spare. */
const PRECISION = 2 ** -46

/** How a sequence differs from the last. All before `start` is in its place, and so is all from the ends on. */
export interface Rearrangement {
  readonly start: number
  readonly oldEnd: number
  readonly end: number
  /** Where each item from `start` to `end` was, or -1 if it is new. */
  readonly origins: readonly number[]
  /** The keys of the new ones. */
  readonly newKeys: readonly unknown[]
}

/** A source that is given its items as one sequence after another. */
export abstract class RankedStage extends Stage {
  /** The slot of each item of the sequence. */
  protected slots: number[] = []

  /** Records the slot that a new key has been given. */
  protected abstract remember(key: unknown, slot: number): void
  protected abstract forget(key: unknown): void

  /** Takes in the next sequence, which is `items`. */
  protected rearrange(
    items: readonly unknown[],
    { start, oldEnd, end, origins, newKeys }: Rearrangement,
  ): void {
    const oldSlots = this.slots
    const isKept = new Uint8Array(oldEnd - start)
    for (const origin of origins) if (origin >= 0) isKept[origin - start] = 1
    for (let at = start; at < oldEnd; at++) if (!isKept[at - start]) this.drop(oldSlots[at])
    let added = 0
    const middle = origins.map((origin) => (origin < 0 ? this.add(newKeys[added++]) : oldSlots[origin]))
    // Splicing saves copying a long list, but takes only so many arguments.
    if (middle.length < 1000) oldSlots.splice(start, oldEnd - start, ...middle)
    else this.slots = oldSlots.slice(0, start).concat(middle, oldSlots.slice(oldEnd))

    const run = longestRun(origins)
    const staysPut = (at: number): boolean => at >= end || run[at - start] === 1
    for (let at = start; at < end;) at = staysPut(at) ? at + 1 : this.#rankFrom(items, at, staysPut)
  }

  /** Gives a position another item, or with `rank`, another rank. */
  protected place(at: number, item: unknown, rank: number = this.#rankAt(at)): void {
    const slot = this.slots[at]
    this.put(slot, item, false, this.entries[slot]!.key, rank)
  }

  protected positionOf(slot: number): number {
    const rank = this.entries[slot]!.tie as number
    return search(this.slots.length, (at) => this.#rankAt(at) < rank)
  }

  /** A slot for this key, with the rank 0. */
  protected add(key: unknown, item?: unknown): number {
    const slot = this.claim()
    this.remember(key, slot)
    this.put(slot, item, false, key, 0)
    return slot
  }

  protected drop(slot: number): void {
    this.forget(this.entries[slot]!.key)
    this.release(slot)
  }

  #rankAt(at: number): number {
    return this.entries[this.slots[at]]!.tie as number
  }

  /** Ranks the items from `start` up to the next that stays put, or further if there is no room, and says how far. */
  #rankFrom(items: readonly unknown[], start: number, staysPut: (at: number) => boolean): number {
    const { length } = this.slots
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
      for (let at = start; at < end; at++) this.place(at, items[at], low + step * (at - start + 1))
      return end
    }
  }
}
