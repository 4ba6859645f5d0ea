import { isDraft } from '@selfsame/core/internal/kinds'
import { hash } from '@selfsame/equality'
import { HashTable, sameArgument } from '@selfsame/equality/internal'
import { Recency, type Stamped } from './recency.ts'
import { type Layout, type Reading, type Tape, matches, readKey } from './tape.ts'

export interface Call extends Stamped {
  readonly key: unknown
  readonly hash: number
  readonly receiver: unknown
  /** The arguments: a snapshot, unless the function has a `key` option. */
  readonly args: readonly unknown[]
  result: unknown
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
  readonly primitives = new Map<unknown, Call>()
  readonly values = new HashTable<Call>()
  /** Calls that have a tape, by its code. Only one has each code, so keys that share one cannot slow it down. */
  readonly taped = new HashTable<Call, Tape>()
  /** The layout of the last tape that was found or added, which the next key is likely to have too. */
  layout: Layout | undefined

  isEmpty(): boolean {
    return !this.primitives.size && !this.values.size
  }

  find(key: unknown, isList: boolean, isMatch = isHit): Call | undefined {
    if (typeof key !== 'object') return this.primitives.get(key)
    const reading = this.taped.size ? readKey(key, isList, this.layout) : undefined
    const call = reading && this.taped.get(reading.tape, filed(reading.code, isList), matches)
    if (!call) return this.values.get(key, filed(hash(key), isList), isMatch)
    this.layout = call.tape![0]
    return call
  }
}

/** Whether a result that was computed for `stored` will do for `given`. None will for a draft. */
export function isHit(stored: unknown, given: unknown): boolean {
  return sameArgument(stored, given, isDraft)
}

/** The code that a key is filed under. That of a list of arguments is never that of one argument equal to it. */
function filed(code: number, isList: boolean): number {
  return isList ? ~code : code
}

/** The results that a memoised function holds, in order of use. */
export class Cache extends Recency<Call> {
  /** By `this`. The one for calls with none is never removed. */
  readonly shelves = new Map<unknown, Shelf>([[undefined, new Shelf()]])

  /** Holds a result under a frozen key. A list key must be `args` itself. */
  add(
    receiver: unknown,
    key: unknown,
    args: readonly unknown[],
    result: unknown,
    reading: Reading | undefined,
  ): Call {
    const shelf = this.shelves.get(receiver) ?? new Shelf()
    // The function may have called itself with equal arguments.
    const earlier = shelf.find(key, key === args)
    if (earlier) this.remove(earlier)
    const call: Call = {
      key,
      hash: typeof key === 'object' ? filed(hash(key), key === args) : 0,
      used: 0,
      place: 0,
      receiver,
      args,
      result,
      expires: Infinity,
      tape: undefined,
      code: filed(reading?.code ?? 0, key === args),
    }
    if (typeof key === 'object') shelf.values.add(key, call.hash, call)
    else shelf.primitives.set(key, call)
    if (reading && !shelf.taped.get(0, call.code, () => true)) {
      call.tape = reading.tape.slice(0, reading.count) as Tape
      shelf.taped.add(call.tape, call.code, call)
      shelf.layout = reading.layout
    }
    this.shelves.set(receiver, shelf)
    this.insert(call)
    return call
  }

  /** Drops a call, and says whether it was still held. */
  remove(call: Call): boolean {
    if (!this.drop(call)) return false
    const { receiver, key } = call
    const shelf = this.shelves.get(receiver)!
    if (typeof key === 'object') shelf.values.remove(key, call.hash)
    else shelf.primitives.delete(key)
    if (call.tape) shelf.taped.remove(call.tape, call.code)
    if (receiver !== undefined && shelf.isEmpty()) this.shelves.delete(receiver)
    return true
  }
}
