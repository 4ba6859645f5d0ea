import type { Source, StateSource } from '../sources/types.ts'
import type { Entry } from './entry.ts'

/** The oldest entries go when there are more than so many, or when they hold more than so many registry rows. */
const MOST_ENTRIES = 200
const MOST_ROWS = 500_000

export class Timeline {
  /** Oldest first. */
  entries: Entry[] = []
  #lastId = 0
  #weight = 0

  add(entry: Entry): void {
    const { entries } = this
    entry.id = ++this.#lastId
    entries.push(entry)
    this.#weight += entry.weight
    while (entries.length > MOST_ENTRIES || (this.#weight > MOST_ROWS && entries.length > 2)) {
      this.#weight -= entries.shift()!.weight
    }
  }

  /** The number that the next entry will have. */
  get nextId(): number {
    return this.#lastId + 1
  }

  /** A source's state just after an entry that is still in the timeline. */
  stateAt(entry: Entry, source: StateSource): unknown {
    const later = this.entries.slice(this.entries.indexOf(entry) + 1)
    return source.stateBefore(later.flatMap((each) => each.writes.get(source) ?? []))
  }

  clear(): void {
    this.entries = []
    this.#weight = 0
  }

  /** Lets go of a source, and of whatever its writes woke, since that holds parts of its state. */
  forget(source: Source): void {
    if (source.kind === 'cache') return
    for (const entry of this.entries) {
      const hasChanged =
        source.kind === 'state'
          ? entry.writes.delete(source)
          : entry.derived.delete(source) && entry.wakes.some(({ name }) => name === source.name)
      if (hasChanged) entry.wakes.length = 0
    }
    this.entries = this.entries.filter((entry) => entry.writes.size > 0 || entry.wakes.length > 0)
    this.#weight = this.entries.reduce((sum, entry) => sum + entry.weight, 0)
  }
}
