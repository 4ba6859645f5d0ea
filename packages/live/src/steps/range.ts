import { type Entry, compareKeys } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { Stage } from '../flow/stage.ts'
import type { SortedEntries } from '../results/sorted-entries.ts'

/** The items whose sort key is between two bounds. Unlike a filter, it never looks at all the others. */
export class Range extends Stage {
  readonly #input: Stage
  readonly #sorted: SortedEntries
  readonly #from: unknown
  readonly #to: unknown
  /** The slot here for each of the input's slots that is in the range, and the entry that was seen there. */
  readonly #members = new Map<number, { readonly place: number; seen: Entry | undefined }>()
  #cursor = NOWHERE

  /** `undefined` is an open end. */
  constructor(input: Stage, sorted: SortedEntries, from: unknown, to: unknown) {
    super(input.order, input.poll)
    this.#input = input
    this.#sorted = sorted
    this.#from = from
    this.#to = to
  }

  protected update(): void {
    const { sync, log } = this.#input
    sync()
    const slots = log.since(this.#cursor) ?? Array.from(this.#members.keys()).concat(this.#slotsInRange())
    for (const slot of slots) this.#visit(slot)
    this.#cursor = log.end
  }

  /** -1 for a key below the range, 0 for one inside it, and 1 for one above. */
  #sideOf(key: unknown): number {
    if (this.#from !== undefined && compareKeys(key, this.#from) < 0) return -1
    return this.#to !== undefined && compareKeys(key, this.#to) >= 0 ? 1 : 0
  }

  #slotsInRange(): number[] {
    const tree = this.#sorted.get()
    const beforeSide = (entry: Entry, side: number): number =>
      this.order.direction * this.#sideOf(entry.key) - side
    return tree.keys(tree.countBefore(0, beforeSide), tree.countBefore(1, beforeSide)).map(({ slot }) => slot)
  }

  #visit(slot: number): void {
    const entry = this.#input.entries[slot]
    let member = this.#members.get(slot)
    if (entry === member?.seen) return
    if (entry && !this.#sideOf(entry.key)) {
      member ??= { place: this.claim(), seen: undefined }
      member.seen = entry
      this.#members.set(slot, member)
      this.put(member.place, entry.item, entry.isMutable, entry.key, entry.tie)
    } else if (member) {
      this.#members.delete(slot)
      this.release(member.place)
    }
  }
}
