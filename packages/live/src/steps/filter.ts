import type { Entry } from '../flow/entry.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** The items that pass a test. It numbers its own slots, so the stages after it are only as large as its result. */
export class Filter extends Step {
  /** For each of the input's slots, one more than the slot here, or 0. */
  #places = new Int32Array(0)

  constructor(input: Stage, test: (item: unknown) => unknown) {
    super(input, input.order, test)
  }

  protected override prepare(slots: number): void {
    if (slots <= this.#places.length) return
    // Room for every item, given back afterwards, takes less time and memory than growing by degrees.
    if (!this.claimed) grow(this.entries, slots)
    const places = new Int32Array(Math.max(slots, this.#places.length * 1.5))
    places.set(this.#places)
    this.#places = places
  }

  protected change(slot: number, entry: Entry, passes: unknown): void {
    if (passes) {
      this.#places[slot] ||= this.claim() + 1
      this.move(slot, entry)
    } else this.remove(slot)
  }

  protected move(slot: number, entry: Entry): void {
    const place = this.#places[slot] - 1
    if (place < 0) return
    // Only `range` asks an entry for its slot, so an unsorted one can be passed on without a copy.
    if (this.order.direction) this.put(place, entry.item, entry.isMutable, entry.key, entry.tie)
    else this.set(place, entry)
  }

  protected override finish(): void {
    this.entries.length = this.claimed
  }

  protected override remove(slot: number): void {
    if (!this.#places[slot]) return
    this.release(this.#places[slot] - 1)
    this.#places[slot] = 0
  }
}
