import { snapshot } from '@selfsame/records/internal'
import { type Entry, orderByKey } from '../flow/entry.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** Gives each item its sort key. The sorting is left to whoever reads the items in order. */
export class Sort extends Step {
  readonly #keyOf: (item: unknown) => unknown
  readonly #isInputSorted: boolean

  constructor(input: Stage, keyOf: (item: unknown) => unknown, direction: number) {
    super(input, orderByKey(direction, input.order))
    this.#keyOf = keyOf
    this.#isInputSorted = input.order.direction !== 0
  }

  protected prepare(slots: number): void {
    grow(this.entries, slots)
  }

  protected change(slot: number, entry: Entry): void {
    const keyOf = this.#keyOf
    this.#place(slot, entry, snapshot(keyOf(entry.item)))
  }

  protected move(slot: number, entry: Entry): void {
    this.#place(slot, entry, this.entries[slot]!.key)
  }

  protected remove(slot: number): void {
    this.set(slot, undefined)
  }

  #place(slot: number, entry: Entry, key: unknown): void {
    this.put(slot, entry.item, entry.isMutable, key, this.#isInputSorted ? entry : entry.tie)
  }
}
