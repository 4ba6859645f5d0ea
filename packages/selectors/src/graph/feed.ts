// Telling many subscribers of a change, at less cost than an effect for each.
//
// At every write the engine visits all that watch the store, and spends several times as long on each as a small
// selector takes. So the subscribers of a store, a path or a selection are the members of its feed, and have one
// seat between them. That seat is an effect or, once the store has many subscribers, a cheaper one that the engine
// does not see: a path's is in an index of paths (store/path-index.ts), and a selection's is in the feed that it
// selects from (selection.ts). Seats only decide whom to notify. Values always come from the graph.
//
// Members are called in the order in which effects of their own would run. To keep that, one who comes after another
// reader of the same node has begun to watch it takes a new seat, behind that reader.

import { newestReaderOf } from './engine-internals.ts'
import { type ReadonlySignal, computed, effect, untracked } from './engine.ts'
import type { Keeper } from './keeper.ts'

/** How many seats of one store, or selectors of one source, make the cheaper ways worth their own cost. */
const MANY = 16

/** Stands for a value that was an error. */
export const FAILED: object = {}

export interface Member {
  /** Called untracked, whenever the feed's value may have changed. */
  check(): void
  /** Whether `check` is sure to find nothing for this value. */
  isUnmovedBy?(value: unknown): boolean
}

export interface Seat {
  /** Whether whoever joins it now is notified in the order of joining. */
  isLast(): boolean
  leave(): void
}

/** Takes a seat that the engine does not see, and returns the function that leaves it. */
export type Park = (check: () => void, inOrder: boolean) => () => void

/** What a feed tells its members of. */
export interface Subject<T> {
  readonly get: () => T
  readonly node?: ReadonlySignal<unknown>
  readonly keeper?: Keeper | undefined
  /** Reads all that must wake a seat, if that is more than `get` does. */
  readonly follow?: () => unknown
}

export class Feed<T = unknown> {
  readonly subject: Subject<T>
  /** Counts the seats ever taken in the feeds of one store. */
  readonly tally: { seats: number }
  readonly #park: Park | undefined
  #latest: { readonly members: Set<Member>; readonly seat: Seat } | undefined

  constructor(subject: Subject<T>, tally = { seats: 0 }, park?: Park) {
    this.subject = subject
    this.tally = tally
    this.#park = park
  }

  /** Returns the function that ends the membership. A framework schedules its own renders, and needs no order. */
  join(member: Member, inOrder: boolean): () => void {
    if (!this.#latest || (inOrder && (this.tally.seats < MANY || !this.#latest.seat.isLast()))) {
      const members = new Set<Member>()
      this.#latest = { members, seat: this.#takeSeat(() => notify(members, this.subject.get), inOrder) }
    }
    const audience = this.#latest
    audience.members.add(member)
    return () => {
      if (!audience.members.delete(member) || audience.members.size) return
      if (this.#latest === audience) this.#latest = undefined
      audience.seat.leave()
    }
  }

  #takeSeat(onChange: () => void, inOrder: boolean): Seat {
    const { get, keeper } = this.subject
    // What the engine watches already has its place in the order.
    if (++this.tally.seats <= MANY || !this.#park || keeper?.isWatched)
      return effectSeat(this.subject, onChange)
    const unpark = this.#park(ifChanged(get, onChange), inOrder)
    keeper?.watched()
    return {
      isLast: () => true,
      leave() {
        unpark()
        keeper?.unwatched()
      },
    }
  }
}

export function effectSeat({ get, node, follow = get }: Subject<unknown>, onChange: () => void): Seat {
  const leave = onChanges(follow, onChange)
  const place = node && newestReaderOf(node)
  return { isLast: () => !node || newestReaderOf(node) === place, leave }
}

/** Calls `onChange` each time that `read` may have a new result, but not at once. */
export function onChanges(read: () => unknown, onChange: () => void): () => void {
  let hasStarted = false
  const stop = effect(() => {
    // The reader meets an error when it next asks for the value.
    attempt(read)
    if (hasStarted) untracked(onChange)
  })
  hasStarted = true
  return stop
}

export function attempt(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return FAILED
  }
}

/** A function that calls `onChange` if the engine would have woken an effect that reads `get`. */
function ifChanged(get: () => unknown, onChange: () => void): () => void {
  let runs = 0
  const version = computed(() => {
    attempt(get)
    return ++runs
  })
  let seen = version.peek()
  return () => {
    if (version.peek() === seen) return
    seen = runs
    onChange()
  }
}

/** As with effects, an error stops nobody else, and the first is thrown at the end. */
function notify(members: Set<Member>, get: () => unknown): void {
  const isCrowd = members.size >= MANY
  let value = isCrowd ? attempt(get) : FAILED
  let errors: unknown[] | undefined
  for (const member of members) {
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
