import { markHeld, shareDerived } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** Puts another item in the place of each, in the same slot and at the same position. */
export class Mapping extends Step {
  constructor(input: Stage, make: (item: unknown) => unknown, poll?: () => void) {
    super(input, input.order, make, poll)
  }

  override placeOf(slot: number): number {
    return this.input.placeOf(slot)
  }

  protected change(slot: number, entry: Entry, made: unknown): void {
    this.project(slot, entry, made, entry.isMutable)
  }

  /** Puts what was made from `entry` in its place. */
  protected project(slot: number, entry: Entry, made: unknown, isMutable: boolean): void {
    const item = this.original(slot, sharedWith(this.entries[slot], made, entry))
    this.put(slot, item, isMutable && Object(item) === item, entry.key, entry.tie, entry.slot)
  }

  protected move(slot: number, entry: Entry): void {
    const { item, isMutable } = this.entries[slot]!
    this.put(slot, item, isMutable, entry.key, entry.tie, entry.slot)
  }

  protected override remove(slot: number): void {
    this.original(slot, undefined)
    this.set(slot, undefined)
  }
}

/** What was `made` from the item of `source`, with the unchanged parts of what the `old` entry has. */
export function sharedWith(old: Entry | undefined, made: unknown, source: Entry): unknown {
  if (!old || typeof made !== 'object') return made
  // Parts that were only picked out of the item must stay the very same parts.
  markHeld(source.item)
  return shareDerived(old.item, made)
}
