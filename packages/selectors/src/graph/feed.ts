// Telling many subscribers of a change, at less cost than an effect for each.
//
// At every write the engine visits all that watch the store, and spends several times as long on each as a small
// selector takes. So the subscribers of a store, a path or a selection are the members of its feed, and have one
// seat between them. That seat is an effect or, once the store has many subscribers, a cheaper one that the engine
// does not see: a path's is in an index of paths (store/path-index.ts), and a selection's is in the feed that it
// selects from (selection.ts). Seats only decide whom to notify. Values always come from the graph.
//
// Members are called in the order in which effects of their own would run. To keep that, one who comes after another
// reader of the same node has begun to watch it takes a new seat, behind that reader. But a seat cannot be moved or
// split afterwards, so with the cheaper seats the order is not the engine's in three cases:
//
// - A later effect on the same path or selection runs in its own place, not next to that seat.
// - A selector that comes to read a second store keeps its seat, and gets an effect behind all that exist by then.
// - After several writes by listeners, the engine would begin the next round with those whom the last one woke.

import { newestReaderOf, readsSeveral } from './engine-internals.ts'
import { untracked } from './engine.ts'
import { FAILED, type Seat, type Subject, attempt, effectSeat } from './seats.ts'

/** How many seats of one store, or selectors of one source, make the cheaper ways worth their own cost. */
const MANY = 16

export interface Member {
  /** Called untracked, whenever the feed's value may have changed. */
  check(): void
  /** Whether `check` is sure to find nothing for this value. */
  isUnmovedBy?(value: unknown): boolean
}

/** Takes a seat that the engine does not see, and returns the function that leaves it. */
export type Park = (member: Member, inOrder: boolean) => () => void

export class Feed<T = unknown> {
  readonly subject: Subject<T>
  /** Counts the seats ever taken in the feeds of one store. */
  readonly tally: { seats: number }
  readonly #park: Park | undefined
  #latest: Audience | undefined

  constructor(subject: Subject<T>, tally = { seats: 0 }, park?: Park) {
    this.subject = subject
    this.tally = tally
    this.#park = park
  }

  /** Returns the function that ends the membership. A framework schedules its own renders, and needs no order. */
  join(member: Member, inOrder: boolean): () => void {
    if (!this.#latest?.members.size || (inOrder && (this.tally.seats < MANY || !this.#latest.isLast()))) {
      const mayPark = ++this.tally.seats > MANY && this.#park && !needsEngine(this.subject)
      this.#latest = new Audience(this.subject, mayPark ? this.#park : undefined, inOrder)
    }
    return this.#latest.add(member)
  }
}

/** What is watched has its place in the order already. What reads several nodes needs a place at each of them. */
function needsEngine({ get, node, keeper }: Subject<unknown>): boolean {
  if (!node || keeper?.isWatched) return true
  untracked(() => attempt(get))
  return readsSeveral(node)
}

/** The members of a feed that have one seat. */
class Audience implements Member {
  readonly members = new Set<Member>()
  readonly #subject: Subject<unknown>
  readonly #seat: Seat | undefined
  readonly #unpark: (() => void) | undefined
  #failures: number | undefined

  constructor(subject: Subject<unknown>, park: Park | undefined, inOrder: boolean) {
    this.#subject = subject
    if (park) {
      this.#failures = subject.failures
      this.#unpark = park(this, inOrder)
      subject.keeper?.watched()
    } else this.#seat = effectSeat(subject, () => this.#notify())
  }

  isLast(): boolean {
    return this.#seat?.isLast() ?? !newestReaderOf(this.#subject.node!)
  }

  add(member: Member): () => void {
    this.members.add(member)
    return () => {
      if (!this.members.delete(member) || this.members.size) return
      if (this.#seat) return this.#seat.leave()
      this.#unpark!()
      this.#subject.keeper?.unwatched()
    }
  }

  /** A parked seat is also checked when nothing has changed. Members see that for themselves, unless it is an error. */
  check(): void {
    const subject = this.#subject
    if (attempt(subject.get) === FAILED && subject.failures === this.#failures) return
    this.#failures = subject.failures
    this.#notify()
  }

  /** As with effects, an error stops nobody else, and the first is thrown at the end. */
  #notify(): void {
    const { get } = this.#subject
    const isCrowd = this.members.size >= MANY
    let value = isCrowd ? attempt(get) : FAILED
    let errors: unknown[] | undefined
    for (const member of this.members) {
      if (value !== FAILED && member.isUnmovedBy?.(value)) continue
      try {
        member.check()
      } catch (error) {
        errors ??= [error]
      }
      // A listener may have written.
      if (isCrowd) value = attempt(get)
    }
    if (errors) throw errors[0]
  }
}
