// A sort that is read for a first page needs entries for only a few of its items, and making the others would take
// most of its time. So its first run only notes the keys, and an entry is made when something asks for it.

import { snapshot } from '@selfsame/records/internal'
import { Entry } from '../flow/entry.ts'
import type { Stage } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'
import { KeyColumn } from '../order/key-column.ts'
import { type Compare, hiddenKey } from '../order/keys.ts'
import { type Sorting, keyOrderOf, orderByKey, tieOf } from '../order/order.ts'

/** Holds the slot of an entry that has not been made. The input's entry there is as it was in the first run. */
const UNMADE = /* @__PURE__ */ new Entry(-1, undefined, true, undefined, 0)

/** Gives each item its sort key. The sorting is left to whoever reads the items in order. */
export class Sort extends Step {
  readonly #hasCompare: boolean
  readonly #byKey: Compare
  /** The keys of the entries that have not been made. */
  #keys: KeyColumn | undefined
  #isFirstRun = true

  constructor(input: Stage, keyOf: (item: unknown) => unknown, sorting: Sorting) {
    super(input, orderByKey(sorting, input.order), keyOf)
    this.#hasCompare = !!sorting.compare
    this.#byKey = keyOrderOf(sorting)
  }

  override entryAt(slot: number): Entry | undefined {
    if (this.entries[slot] === UNMADE) {
      const entry = this.input.entries[slot]!
      const tie = tieOf(entry, this.input.order)
      this.entries[slot] = new Entry(slot, entry.item, entry.isMutable, this.#keys!.take(slot), tie)
    }
    return this.entries[slot]
  }

  override entriesUpTo(last: Entry | undefined): Entry[] {
    const { entries } = this
    const keys = this.#keys
    if (!last) this.#makeAll()
    if (!last || !keys) return super.entriesUpTo(last)
    const byKey = this.#byKey
    const found: Entry[] = []
    for (let slot = 0; slot < entries.length; slot++) {
      if (entries[slot] === UNMADE && byKey(keys.peek(slot), last.key) > 0) continue
      const entry = this.entryAt(slot)
      if (entry && this.order.compare(entry, last) <= 0) found.push(entry)
    }
    return found
  }

  override snapshot(): readonly (Entry | undefined)[] {
    this.#makeAll()
    return super.snapshot()
  }

  protected change(slot: number, entry: Entry, given: unknown, old: Entry | undefined): void {
    const key = this.#hasCompare ? snapshot(given) : hiddenKey('sortBy', given)
    if (this.#isFirstRun && !old) {
      // A user's `compare` must get the very arrays, which are frozen.
      this.#keys ??= new KeyColumn(this.entries.length, this.#hasCompare ? undefined : key)
      if (this.#keys.add(slot, key)) return this.set(slot, UNMADE)
    }
    this.#place(slot, entry, key)
  }

  protected move(slot: number, entry: Entry): void {
    const old = this.entries[slot]!
    this.#place(slot, entry, old === UNMADE ? this.#keys!.take(slot) : old.key)
  }

  protected override remove(slot: number): void {
    this.#keys?.clear(slot)
    this.set(slot, undefined)
  }

  protected override finish(): void {
    this.#isFirstRun = false
  }

  #place(slot: number, entry: Entry, key: unknown): void {
    if (this.entries[slot] === UNMADE) this.#keys!.clear(slot)
    this.put(slot, entry.item, entry.isMutable, key, tieOf(entry, this.input.order))
  }

  #makeAll(): void {
    if (this.#keys) for (let slot = 0; slot < this.entries.length; slot++) this.entryAt(slot)
    this.#keys = undefined
  }
}
