import { snapshot } from '@selfsame/records/internal'
import { type Entry, orderByKey } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** Gives each item its sort key. The sorting is left to whoever reads the items in order. */
export class Sort extends Step {
  constructor(input: Stage, keyOf: (item: unknown) => unknown, direction: number) {
    super(input, orderByKey(direction, input.order), keyOf)
  }

  protected change(slot: number, entry: Entry, key: unknown): void {
    this.put(slot, entry.item, entry.isMutable, snapshot(key), this.input.order.direction ? entry : entry.tie)
  }

  protected move(slot: number, entry: Entry): void {
    this.change(slot, entry, this.entries[slot]!.key)
  }
}
