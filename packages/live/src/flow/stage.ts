// A chain of live collections is a chain of stages. Each keeps its entries in numbered slots, in no order, and a
// log of the slots that it has changed lately.
//
// Nothing is pushed. A write only marks the graph as stale. When a result is read, each stage brings the one before
// it up to date, looks at the slots in that one's log, and changes its own slots to match. A stage that has fallen
// behind the log looks at every slot instead, which is also how it starts. So a stage never refers to those after
// it, and one that nobody reads costs nothing and can be collected.
//
// An entry carries its own position, so no stage has to keep things in order. Only a collection whose items are
// read as a list gets a tree (order/sorted-entries.ts).

import { Keeper } from '@selfsame/selectors/internal'
import type { Order } from '../order/order.ts'
import { Entry } from './entry.ts'
import { Log } from './log.ts'
import { node } from './node.ts'

export abstract class Stage {
  /** A slot that has never changed may hold a stand-in, so a new reader starts with one of the three methods below. */
  readonly entries: (Entry | undefined)[] = []
  size = 0
  readonly log: Log<number> = new Log()
  declare readonly order: Order
  /** Looks for a change in a source that is outside the graph, and may not have announced it yet. */
  declare readonly poll: (() => void) | undefined
  /** Whether its items were picked out of many more, and so lie far apart in memory. */
  isScattered = false
  readonly keeper: Keeper = new Keeper()
  /** Brings the stage up to date, and makes it a dependency. It throws what a callback threw. */
  declare readonly sync: () => void
  #snapshot: readonly (Entry | undefined)[] | undefined
  readonly #freeSlots: number[] = []
  /** How many slots `claim` has handed out. */
  protected claimed = 0

  constructor(order: Order, poll: (() => void) | undefined) {
    this.order = order
    this.poll = poll
    this.sync = node(() => {
      this.update()
      return this.log.end
    }, this.keeper)
  }

  protected abstract update(): void

  entryAt(slot: number): Entry | undefined {
    return this.entries[slot]
  }

  /** The entries that do not come after `last`, or else all of them, in no order. */
  entriesUpTo(last: Entry | undefined): Entry[] {
    const { entries, order } = this
    const found: Entry[] = []
    for (let slot = 0; slot < entries.length; slot++) {
      const entry = entries[slot]
      if (entry && (!last || order.compare(entry, last) <= 0)) found.push(entry)
    }
    return found
  }

  /** The entries as they are now. Every step that starts before the next change gets the same copy. */
  snapshot(): readonly (Entry | undefined)[] {
    this.#snapshot ??= this.entries.slice()
    return this.#snapshot
  }

  /**
   * The slot here, or -1, for a slot of the stage that gave the entries their positions. That is this stage, unless
   * it keeps its input's order.
   */
  placeOf(slot: number): number {
    return slot
  }

  /** Fills or empties a slot. */
  protected set(slot: number, entry: Entry | undefined): void {
    const old = this.entries[slot]
    if (entry === old) return
    if (!old) this.size++
    else if (!entry) this.size--
    this.entries[slot] = entry
    this.#snapshot = undefined
    this.log.add(slot, this.entries.length)
  }

  /** Gives a slot a new entry, unless the one it has says the same. */
  protected put(
    slot: number,
    item: unknown,
    isMutable: boolean,
    key: unknown,
    tie: Entry['tie'],
    origin = slot,
  ): void {
    const old = this.entries[slot]
    const hasSameItem = old && !isMutable && Object.is(old.item, item)
    if (hasSameItem && Object.is(old.key, key) && old.tie === tie && old.slot === origin) return
    this.set(slot, new Entry(origin, item, isMutable, key, tie))
  }

  /** An empty slot, for a stage that numbers its own. */
  protected claim(): number {
    return this.#freeSlots.pop() ?? this.claimed++
  }

  protected release(slot: number): void {
    this.set(slot, undefined)
    this.#freeSlots.push(slot)
  }
}

/** Makes room for `length` slots. Writing far beyond the end would turn the array into a slow dictionary. */
export function grow(column: unknown[], length: number): void {
  if (column.length < length) column.length = length
}

/** `grow` for a column of slots or places, which is several times quicker to allocate. */
export function grown(column: Int32Array, length: number): Int32Array {
  if (length <= column.length) return column
  const longer = new Int32Array(Math.max(length, column.length * 1.5))
  longer.set(column)
  return longer
}
