import { identical } from '@selfsame/equality/internal'
import { isInTransaction, isOwned } from '@selfsame/selectors/internal'
import { Callbacks } from './callbacks.ts'
import type { Order } from '../order/order.ts'
import type { Entry } from './entry.ts'
import { NOWHERE } from './log.ts'
import { PREFETCHED, prefetch } from './prefetch.ts'
import { Stage, grow } from './stage.ts'

/** Stands for an entry whose callbacks must run again, as they must for one that may have been edited. */
const STALE = { isMutable: true } as Entry

/**
 * A stage that runs a user's callbacks on the items of another, and only on those that have changed. Unless it
 * overrides `prepare` and `remove`, its slots are numbered as its input's are.
 */
export abstract class Step extends Stage {
  declare protected readonly input: Stage
  readonly #callback: (item: unknown) => unknown
  #callbacks = new Callbacks()
  /** The input's entries, as this stage last saw them. */
  #seen: readonly (Entry | undefined)[] = []
  /** Whether that is the input's own snapshot. Copying it would be a third of a filter's first read. */
  #isSeenShared = false
  #cursor = NOWHERE
  /** Slots to look at besides those in the input's log. */
  readonly #pending: number[] = []
  /** The items that slots had before the step was read inside a transaction. */
  #originals: Map<number, unknown> | undefined

  /** `callback` is the first to be called with each new item. */
  constructor(input: Stage, order: Order, callback: (item: unknown) => unknown, poll = input.poll) {
    super(order, poll)
    this.input = input
    this.isScattered = input.isScattered
    this.#callback = callback
  }

  /** Makes room for this many of the input's slots, and takes in any change from elsewhere. */
  protected prepare(slots: number): void {
    grow(this.entries, slots)
  }

  /**
   * The input has a new item in this slot, for which the callback gave `result`. `old` is what the slot had.
   * If this throws, it is called again later.
   */
  protected abstract change(slot: number, entry: Entry, result: unknown, old: Entry | undefined): void

  /** The input has the same item in this slot, at another position. */
  protected abstract move(slot: number, entry: Entry): void

  /** The input has emptied this slot. */
  protected remove(slot: number, _old: Entry): void {
    this.set(slot, undefined)
  }

  /** Called before the callbacks run again for every item, because something that they read has changed. */
  protected restart(): void {}

  /** Called when every slot has been seen. */
  protected finish(): void {}

  /** Has the callbacks run again for this slot. */
  protected revisit(slot: number): void {
    if (this.#seen[slot] !== STALE) this.#pending.push(slot)
    this.#see(slot, STALE)
  }

  /**
   * Call it with an item that is about to take a slot, and use the one it returns. After a failed transaction, a
   * step makes its earlier items again, and this gives them back their earlier references.
   */
  protected original(slot: number, item: unknown): unknown {
    if (isInTransaction()) {
      this.#originals ??= new Map()
      if (!this.#originals.has(slot)) this.#originals.set(slot, this.entries[slot]?.item)
    }
    const original = this.#originals?.get(slot)
    return original && identical(original, item, isOwned) ? original : item
  }

  protected update(): void {
    const { input } = this
    input.sync()
    if (this.#callbacks.isStale(input.size)) {
      this.#callbacks = new Callbacks()
      this.#seen = this.#seen.map((entry) => entry && STALE)
      this.#cursor = NOWHERE
      this.restart()
    }
    this.prepare(input.entries.length)
    this.#callbacks.run(() => {
      // A slot whose callback threw comes first, so that while it still throws, a change costs one call.
      while (this.#pending.length) this.#visit(this.#pending.pop()!)
      const slots = input.log.since(this.#cursor)
      if (slots) for (const slot of slots) this.#visit(slot)
      else if (!this.#seen.length) this.#visitFirst(input.snapshot())
      else for (let slot = 0; slot < input.entries.length; slot++) this.#visit(slot)
      this.#cursor = input.log.end
      this.finish()
    })
    if (!isInTransaction()) this.#originals = undefined
  }

  #visit(slot: number): void {
    const entry = this.input.entries[slot]
    const old = this.#seen[slot]
    if (entry === old) return
    const callback = this.#callback
    try {
      if (!entry) this.remove(slot, old!)
      else if (old && !old.isMutable && !entry.isMutable && Object.is(old.item, entry.item))
        this.move(slot, entry)
      else this.change(slot, entry, callback(entry.item), old)
    } catch (error) {
      this.#see(slot, STALE)
      this.#pending.push(slot)
      throw error
    }
    this.#see(slot, entry)
  }

  /** Visits every slot of a step that has seen none. */
  #visitFirst(entries: readonly (Entry | undefined)[]): void {
    const callback = this.#callback
    const { isScattered } = this.input
    let slot = 0
    try {
      for (; slot < entries.length; slot++) {
        if (isScattered && slot % PREFETCHED === 0) prefetch(entries, slot)
        const entry = entries[slot]
        if (entry !== undefined) this.change(slot, entry, callback(entry.item), undefined)
      }
    } catch (error) {
      this.#seen = entries.slice(0, slot)
      this.revisit(slot)
      throw error
    }
    this.#seen = entries
    this.#isSeenShared = true
  }

  #see(slot: number, entry: Entry | undefined): void {
    const seen = this.#isSeenShared ? this.#seen.slice() : (this.#seen as (Entry | undefined)[])
    grow(seen, slot + 1)
    seen[slot] = entry
    this.#seen = seen
    this.#isSeenShared = false
  }
}
