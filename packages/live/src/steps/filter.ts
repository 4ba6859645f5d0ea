import type { Entry } from '../flow/entry.ts'
import { type Stage, grow, grown } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** The items that pass a test. It numbers its own slots, so the stages after it are only as large as its result. */
export class Filter extends Step {
  /** For each of the input's slots, one more than the slot here, or 0. */
  #places: Int32Array = new Int32Array(0)
  #isFirstRun = true

  constructor(input: Stage, test: (item: unknown) => unknown) {
    super(input, input.order, test)
    this.isScattered = true
  }

  override placeOf(slot: number): number {
    const place = this.input.placeOf(slot)
    return place < 0 ? -1 : this.#places[place] - 1
  }

  protected override prepare(slots: number): void {
    this.#places = grown(this.#places, slots)
  }

  protected change(slot: number, entry: Entry, passes: unknown, old: Entry | undefined): void {
    if (!passes) {
      if (old) this.remove(slot)
      return
    }
    this.#places[slot] ||= this.claim() + 1
    // Room for as many as seem likely to pass, given back afterwards, takes less time than growing by degrees.
    if (this.#isFirstRun && this.claimed > this.entries.length && this.claimed > 1000) {
      const likely = (1.2 * this.claimed * this.#places.length) / (slot + 1)
      grow(this.entries, Math.min(Math.ceil(likely), this.#places.length))
    }
    this.move(slot, entry)
  }

  protected move(slot: number, entry: Entry): void {
    const place = this.#places[slot] - 1
    if (place >= 0) this.set(place, entry)
  }

  protected override finish(): void {
    if (this.#isFirstRun) this.entries.length = this.claimed
    this.#isFirstRun = false
  }

  protected override remove(slot: number): void {
    if (!this.#places[slot]) return
    this.release(this.#places[slot] - 1)
    this.#places[slot] = 0
  }
}
