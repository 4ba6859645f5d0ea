import { markHeld, shareDerived } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** Puts another item in the place of each, in the same slot and at the same position. */
export class Mapping extends Step {
  constructor(input: Stage, make: (item: unknown) => unknown) {
    super(input, input.order, make)
  }

  protected change(slot: number, entry: Entry, made: unknown): void {
    this.project(slot, entry, made, entry.isMutable)
  }

  /** Puts what was made from `entry` in its place. */
  protected project(slot: number, entry: Entry, made: unknown, isMutable: boolean): void {
    const old = this.entries[slot]
    if (old && typeof made === 'object') {
      // Parts that were only picked out of the item must stay the very same parts.
      markHeld(entry.item)
      made = shareDerived(old.item, made)
    }
    this.put(slot, this.original(slot, made), isMutable && Object(made) === made, entry.key, entry.tie)
  }

  protected move(slot: number, entry: Entry): void {
    const { item, isMutable } = this.entries[slot]!
    this.put(slot, item, isMutable, entry.key, entry.tie)
  }

  protected override remove(slot: number): void {
    this.original(slot, undefined)
    this.set(slot, undefined)
  }
}
