import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { type Layout, type Reading, type Tape, matches, readKey } from './tape.ts'

/** A place in the ring that runs from the most recently used call to the least. */
interface Link {
  newer: Link
  older: Link
}

export interface Call extends Link {
  readonly key: unknown
  readonly hash: number
  readonly shelf: Shelf
  /** The arguments: a snapshot, unless the function has a `key` option. */
  readonly args: readonly unknown[]
  readonly result: unknown
  /** What finds the call the quick way, if anything does, and that tape's code. */
  tape: Tape | undefined
  readonly code: number
  /** When the result goes stale, in `Date.now()` terms. */
  expires: number
}

/**
 * The calls made with one `this`. A lone argument is its own key, which saves wrapping it, and a lone
 * primitive goes in a native `Map`, whose strings already know their hashes.
 */
export class Shelf {
  readonly receiver: unknown
  /** The layout of the last tape that was found or added, which the next key is likely to have too. */
  layout: Layout | undefined
  readonly primitives = new Map<unknown, Call>()
  readonly values = new HashTable<Call>()
  readonly lists = new HashTable<Call>()
  /** Calls that have a tape, by its code. Only one has each code, so keys that share one cannot slow it down. */
  readonly taped = new HashTable<Call, Tape>()

  constructor(receiver: unknown) {
    this.receiver = receiver
  }

  find(key: unknown, isList: boolean): Call | undefined {
    if (typeof key !== 'object') return this.primitives.get(key)
    const reading = this.taped.size ? readKey(key, this.layout) : undefined
    const call = reading && this.taped.get(reading.tape, reading.code, matches)
    if (!call || (call.key === call.args) !== isList)
      return (isList ? this.lists : this.values).get(key, hash(key))
    this.layout = call.tape![0]
    return call
  }
}

/** The results that a memoised function holds, in order of use. */
export class Cache {
  size = 0
  /** The shelf for calls with no `this`, which is never removed. */
  readonly plain = new Shelf(undefined)
  readonly shelves = new Map<unknown, Shelf>([[undefined, this.plain]])
  readonly #ring = {} as Link

  constructor() {
    this.#ring.newer = this.#ring.older = this.#ring
  }

  /** The least recently used call. There must be one. */
  oldest(): Call {
    return this.#ring.newer as Call
  }

  /** Every call, least recently used first. */
  calls(): Call[] {
    const calls: Call[] = []
    for (let link = this.#ring.newer; link !== this.#ring; link = link.newer) calls.push(link as Call)
    return calls
  }

  /** Holds a result under a frozen key. A list key must be `args` itself. */
  add(
    receiver: unknown,
    key: unknown,
    args: readonly unknown[],
    result: unknown,
    reading: Reading | undefined,
  ): Call {
    const shelf = this.shelves.get(receiver) ?? new Shelf(receiver)
    const code = typeof key === 'object' ? hash(key) : 0
    const ring = this.#ring
    const call: Call = {
      key,
      hash: code,
      newer: ring,
      older: ring.older,
      shelf,
      args,
      result,
      expires: 0,
      tape: undefined,
      code: reading?.code ?? 0,
    }
    ring.older = ring.older.newer = call
    if (typeof key === 'object') (key === args ? shelf.lists : shelf.values).add(key, code, call)
    else shelf.primitives.set(key, call)
    if (reading && !shelf.taped.get(0, call.code, () => true)) {
      shelf.taped.add((call.tape = reading.tape.slice(0, reading.count) as Tape), call.code, call)
      shelf.layout = reading.layout
    }
    this.shelves.set(receiver, shelf)
    this.size++
    return call
  }

  /** Makes a call the most recently used. */
  touch(call: Call): void {
    const ring = this.#ring
    if (call.newer === ring) return
    call.newer.older = call.older
    call.older.newer = call.newer
    call.newer = ring
    call.older = ring.older
    ring.older = ring.older.newer = call
  }

  /** Drops a call, and says whether it was still held. */
  remove(call: Call): boolean {
    const { shelf, key } = call
    if (call.newer === call) return false
    call.newer.older = call.older
    call.older.newer = call.newer
    call.newer = call.older = call
    if (typeof key === 'object') (key === call.args ? shelf.lists : shelf.values).remove(key, call.hash)
    else shelf.primitives.delete(key)
    if (call.tape) shelf.taped.remove(call.tape, call.code)
    if (shelf !== this.plain && !(shelf.primitives.size + shelf.values.size + shelf.lists.size)) {
      this.shelves.delete(shelf.receiver)
    }
    this.size--
    return true
  }
}
