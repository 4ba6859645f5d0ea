import { Entry } from '../flow/entry.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'
import { orderWithin } from '../order/order.ts'
import { sharedWith } from './map.ts'

/** Puts any number of items in the place of each. A result is shared with the last one at its index. */
export class FlatMapping extends Step {
  /** For each of the input's slots, the slots of its results. */
  readonly #places: (number[] | undefined)[] = []

  constructor(input: Stage, make: (item: unknown) => unknown) {
    super(input, orderWithin(input.order), make)
  }

  protected override prepare(slots: number): void {
    grow(this.#places, slots)
  }

  protected change(slot: number, entry: Entry, made: unknown): void {
    const results = [made].flat()
    const places = this.#resize(slot, results.length)
    for (let index = 0; index < places.length; index++) {
      const place = places[index]
      const item = this.original(place, sharedWith(this.entries[place], results[index], entry))
      const isMutable = entry.isMutable && Object(item) === item
      this.put(place, item, isMutable, entry.key, this.#tieOf(place, index, entry))
    }
  }

  protected move(slot: number, entry: Entry): void {
    this.#places[slot]!.forEach((place, index) => {
      const { item, isMutable } = this.entries[place]!
      this.put(place, item, isMutable, entry.key, this.#tieOf(place, index, entry))
    })
  }

  protected override remove(slot: number): void {
    this.#resize(slot, 0)
    this.#places[slot] = undefined
  }

  /** Gives one of the input's slots this many here. */
  #resize(slot: number, length: number): number[] {
    this.#places[slot] ??= []
    const places = this.#places[slot]
    while (places.length < length) places.push(this.claim())
    while (places.length > length) {
      const place = places.pop()!
      this.original(place, undefined)
      this.release(place)
    }
    return places
  }

  /** The tie that `orderWithin` reads. It stays the same while the item does not move, so equal results do too. */
  #tieOf(place: number, index: number, { key, tie }: Entry): Entry {
    const old = this.entries[place]?.tie as Entry | undefined
    return old && Object.is(old.key, key) && old.tie === tie
      ? old
      : new Entry(index, undefined, false, key, tie)
  }
}
