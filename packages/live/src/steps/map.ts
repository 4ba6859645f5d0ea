import { markHeld, shareDerived } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import { Originals } from '../flow/originals.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

/** A step that puts another item in the place of each, in the same slot and at the same position. */
export abstract class Projection extends Step {
  readonly #originals = new Originals()

  constructor(input: Stage) {
    super(input, input.order)
  }

  protected prepare(slots: number): void {
    grow(this.entries, slots)
  }

  /** Puts what was made from `entry`, and perhaps from `other`, in its place. */
  protected project(slot: number, entry: Entry, made: unknown, isMutable: boolean, other?: unknown): void {
    const old = this.entries[slot]
    if (old && typeof made === 'object') {
      // Parts that were only picked out of these must stay the very same parts.
      markHeld(entry.item)
      markHeld(other)
      made = shareDerived(old.item, made)
    }
    this.#originals.note(old)
    made = this.#originals.restore(slot, made)
    this.put(slot, made, isMutable && Object(made) === made, entry.key, entry.tie)
  }

  protected move(slot: number, entry: Entry): void {
    const { item, isMutable } = this.entries[slot]!
    this.put(slot, item, isMutable, entry.key, entry.tie)
  }

  protected remove(slot: number): void {
    this.#originals.note(this.entries[slot])
    this.set(slot, undefined)
  }

  protected override finish(): void {
    this.#originals.settle()
  }
}

export class Mapping extends Projection {
  readonly #make: (item: unknown) => unknown

  constructor(input: Stage, make: (item: unknown) => unknown) {
    super(input)
    this.#make = make
  }

  protected change(slot: number, entry: Entry): void {
    const make = this.#make
    this.project(slot, entry, make(entry.item), entry.isMutable)
  }
}
