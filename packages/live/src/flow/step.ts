import { Callbacks } from './callbacks.ts'
import type { Entry, Order } from './entry.ts'
import { NOWHERE } from './log.ts'
import { Stage, grow } from './stage.ts'

/** Stands for an entry whose callbacks must run again. */
const STALE: Entry = { slot: -1, item: undefined, isMutable: true, key: undefined, tie: 0 }

/** A stage that runs a user's callbacks on the items of another, and only on those that have changed. */
export abstract class Step extends Stage {
  readonly #input: Stage
  readonly #callbacks = new Callbacks()
  /** The input's entries, as this stage last saw them. */
  #seen: (Entry | undefined)[] = []
  #cursor = NOWHERE
  /** Slots to look at besides those in the input's log. */
  readonly #pending: number[] = []

  constructor(input: Stage, order: Order) {
    super(order, input.poll)
    this.#input = input
  }

  /** Makes room for this many of the input's slots, and takes in any change from elsewhere. */
  protected abstract prepare(slots: number): void

  /** The input has a new item in this slot. `old` is what it had. If this throws, it is called again later. */
  protected abstract change(slot: number, entry: Entry, old: Entry | undefined): void

  /** The input has the same item in this slot, at another position. */
  protected abstract move(slot: number, entry: Entry): void

  /** The input has emptied this slot. */
  protected abstract remove(slot: number, old: Entry): void

  /** Called when every slot has been seen. */
  protected finish(): void {}

  /** Has the callbacks run again for this slot. */
  protected revisit(slot: number): void {
    if (this.#seen[slot] !== STALE) this.#pending.push(slot)
    this.#seen[slot] = STALE
  }

  protected update(): void {
    const input = this.#input
    input.sync()
    if (this.#callbacks.takeIsStale(input.size)) {
      this.#seen = this.#seen.map((entry) => entry && STALE)
      this.#cursor = NOWHERE
    }
    grow(this.#seen, input.entries.length)
    this.prepare(input.entries.length)
    this.#callbacks.run(() => {
      // A slot whose callback threw comes first, so that while it still throws, a change costs one call.
      while (this.#pending.length) this.#visit(this.#pending.pop()!)
      const slots = input.log.since(this.#cursor)
      if (slots) for (const slot of slots) this.#visit(slot)
      else for (let slot = 0; slot < input.entries.length; slot++) this.#visit(slot)
      this.#cursor = input.log.end
      this.finish()
    })
  }

  #visit(slot: number): void {
    const entry = this.#input.entries[slot]
    const old = this.#seen[slot]
    if (entry === old) return
    try {
      if (!entry) this.remove(slot, old!)
      else if (old && !old.isMutable && !entry.isMutable && Object.is(old.item, entry.item))
        this.move(slot, entry)
      else this.change(slot, entry, old)
    } catch (error) {
      this.#seen[slot] = STALE
      this.#pending.push(slot)
      throw error
    }
    this.#seen[slot] = entry
  }
}
