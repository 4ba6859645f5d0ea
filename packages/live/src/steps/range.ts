import { Callbacks } from '../flow/callbacks.ts'
import { NOWHERE } from '../flow/log.ts'
import { Stage } from '../flow/stage.ts'
import { compareKeys, isMissing } from '../order/keys.ts'
import type { Sorting } from '../order/order.ts'
import type { SortedEntries } from '../order/sorted-entries.ts'

/** The items whose sort key is between two bounds. Unlike a filter, it never looks at all the others. */
export class Range extends Stage {
  readonly #input: Stage
  readonly #sorted: SortedEntries
  readonly #sideOf: (key: unknown) => number
  /** The slot here for each of the input's slots that is in the range. */
  readonly #places = new Map<number, number>()
  #cursor = NOWHERE
  /** A user's `compare` is a callback. */
  #callbacks = new Callbacks()

  constructor(sorted: SortedEntries, from: unknown, to: unknown) {
    const input = sorted.stage
    super(input.order, input.poll)
    this.isScattered = true
    this.#input = input
    this.#sorted = sorted
    this.#sideOf = sideFinder(input.order.sorting!, from, to)
  }

  override placeOf(slot: number): number {
    return this.#places.get(this.#input.placeOf(slot)) ?? -1
  }

  protected update(): void {
    const { log, sync } = this.#input
    sync()
    if (this.#callbacks.isStale(this.#input.size)) {
      this.#callbacks = new Callbacks()
      this.#cursor = NOWHERE
    }
    this.#callbacks.run(() => {
      for (const slot of log.since(this.#cursor) ?? this.#slotsThatMatter()) this.#visit(slot)
    })
    this.#cursor = log.end
  }

  #visit(slot: number): void {
    const entry = this.#input.entries[slot]
    let place = this.#places.get(slot)
    if (entry && !this.#sideOf(entry.key)) {
      place ??= this.claim()
      this.#places.set(slot, place)
      this.set(place, entry)
    } else if (this.#places.delete(slot)) this.release(place!)
  }

  /** The slots that were in the range, and those that are now. */
  #slotsThatMatter(): number[] {
    const tree = this.#sorted.first(Infinity)
    const start = tree.find(({ key }) => this.#sideOf(key) < 0)
    const end = tree.find(({ key }) => this.#sideOf(key) <= 0)
    const inside = tree.slice(start, end).map(({ slot }) => this.#input.placeOf(slot))
    return Array.from(this.#places.keys()).concat(inside)
  }
}

/** A function that gives -1 for a key that comes before the range, 0 for one inside it, and 1 for one after. */
function sideFinder(sorting: Sorting, from: unknown, to: unknown): (key: unknown) => number {
  const { direction, compare = compareKeys, missing } = sorting
  if (isMissing(from) && isMissing(to)) return () => 0
  return (key) => {
    if (missing && isMissing(key)) return missing
    if (!isMissing(from) && compare(key, from) < 0) return -direction
    return !isMissing(to) && compare(key, to) >= 0 ? direction : 0
  }
}
