import type { Member } from '../graph/feed.ts'
import { type Seat, type Subject, effectSeat } from '../graph/seats.ts'

/** One subscribed path. */
export interface Entry {
  readonly group: PathGroup
  /** Its place in the order of subscribing. */
  readonly rank: number
  member: Member | undefined
  isDue: boolean
}

/** Paths that were subscribed to one after another, and the one effect that checks those that are due, in order. */
export class PathGroup {
  readonly #seat: Seat
  #size = 0
  #ranks = 0
  /** Those that the next run will check. */
  #waiting: Entry[] = []
  /** Those that this run has yet to check. */
  #ahead: Entry[] = []
  #isSorted = false
  /** The rank that this run has reached. */
  #reached = Infinity

  constructor(store: Subject<unknown>) {
    this.#seat = effectSeat(store, () => this.#run())
  }

  admits(inOrder: boolean): boolean {
    return this.#size > 0 && (!inOrder || this.#seat.isLast())
  }

  add(member: Member): Entry {
    this.#size++
    return { group: this, rank: this.#ranks++, member, isDue: false }
  }

  remove(entry: Entry): void {
    entry.member = undefined
    if (--this.#size === 0) this.#seat.leave()
  }

  /** A path that a listener changes is checked in the same run, unless it has had its turn. */
  wake(entry: Entry): void {
    if (entry.isDue) return
    entry.isDue = true
    if (entry.rank <= this.#reached) this.#waiting.push(entry)
    else {
      this.#ahead.push(entry)
      this.#isSorted = false
    }
  }

  #run(): void {
    if (!this.#waiting.length) return
    this.#ahead = this.#waiting
    this.#waiting = []
    this.#isSorted = false
    let errors: unknown[] | undefined
    while (this.#ahead.length) {
      if (!this.#isSorted) this.#ahead.sort((a, b) => b.rank - a.rank)
      this.#isSorted = true
      const entry = this.#ahead.pop()!
      entry.isDue = false
      this.#reached = entry.rank
      try {
        entry.member?.check()
      } catch (error) {
        errors ??= [error]
      }
    }
    this.#reached = Infinity
    if (errors) throw errors[0]
  }
}
