import { compareKeys } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { Stage } from '../flow/stage.ts'
import type { Tree } from '../results/tree.ts'

/** The items whose sort key is between two bounds. Unlike a filter, it never looks at all the others. */
export class Range extends Stage {
  readonly #input: Stage
  readonly #sorted: () => Tree
  /** -1 for a key that comes before the range, 0 for one inside it, and 1 for one after. */
  readonly #sideOf: (key: unknown) => number
  /** The slot here for each of the input's slots that is in the range. */
  readonly #places = new Map<number, number>()
  #cursor = NOWHERE

  /** `undefined` is an open end. */
  constructor(input: Stage, sorted: () => Tree, from: unknown, to: unknown) {
    super(input.order, input.poll)
    const { direction } = input.order
    this.#input = input
    this.#sorted = sorted
    this.#sideOf = (key) => {
      // No key is below `undefined`.
      if (compareKeys(key, from) < 0) return -direction
      return to !== undefined && compareKeys(key, to) >= 0 ? direction : 0
    }
  }

  protected update(): void {
    const { entries, log, sync } = this.#input
    sync()
    for (const slot of log.since(this.#cursor) ?? this.#slotsThatMatter()) {
      const entry = entries[slot]
      let place = this.#places.get(slot)
      if (entry && !this.#sideOf(entry.key)) {
        place ??= this.claim()
        this.#places.set(slot, place)
        this.put(place, entry.item, entry.isMutable, entry.key, entry.tie)
      } else if (this.#places.delete(slot)) this.release(place!)
    }
    this.#cursor = log.end
  }

  /** The slots that were in the range, and those that are now. */
  #slotsThatMatter(): number[] {
    const tree = this.#sorted()
    const start = tree.find(({ key }) => this.#sideOf(key) < 0)
    const end = tree.find(({ key }) => this.#sideOf(key) <= 0)
    return Array.from(this.#places.keys()).concat(tree.slice(start, end).map(({ slot }) => slot))
  }
}
