import { snapshot } from '@selfsame/records/internal'
import type { Entry } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'
import { hiddenKey } from '../order/keys.ts'
import { type Sorting, orderByKey, tieOf } from '../order/order.ts'

/** Gives each item its sort key. The sorting is left to whoever reads the items in order. */
export class Sort extends Step {
  readonly #hasCompare: boolean

  constructor(input: Stage, keyOf: (item: unknown) => unknown, sorting: Sorting) {
    super(input, orderByKey(sorting, input.order), keyOf)
    this.#hasCompare = !!sorting.compare
  }

  protected change(slot: number, entry: Entry, key: unknown): void {
    this.#place(slot, entry, this.#hasCompare ? snapshot(key) : hiddenKey('sortBy', key))
  }

  protected move(slot: number, entry: Entry): void {
    this.#place(slot, entry, this.entries[slot]!.key)
  }

  #place(slot: number, entry: Entry, key: unknown): void {
    this.put(slot, entry.item, entry.isMutable, key, tieOf(entry, this.input.order))
  }
}
