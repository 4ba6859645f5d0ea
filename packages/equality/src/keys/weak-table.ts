import { weakRef } from '@selfsame/core/internal/realm'
import { equals } from '../equals/equals.ts'
import { HashTable } from './hash-table.ts'

type Matches = (stored: unknown, key: unknown) => boolean
type Entry<T extends object> = [reference: WeakRef<T>, hash: number]

/**
 * Objects that are found by value and held weakly. An entry goes soon after its object is collected or, in an engine
 * with no `FinalizationRegistry`, when the table has next doubled. In one with no `WeakRef`, `add` throws.
 */
export class WeakTable<T extends object> {
  readonly #table = new HashTable<undefined, WeakRef<T>>()
  readonly #cleanup =
    typeof FinalizationRegistry === 'function'
      ? new FinalizationRegistry<Entry<T>>((entry) => this.#table.remove(...entry))
      : undefined
  /** The entries that no registry watches, and how many there may be before the dead ones are swept out. */
  #unwatched: Entry<T>[] = []
  #sweepAt = 0
  readonly #keyOf: (item: T) => unknown
  readonly #matches: Matches

  constructor(keyOf: (item: T) => unknown, matches: Matches = equals) {
    this.#keyOf = keyOf
    this.#matches = matches
  }

  find(key: unknown, hash: number, matches: Matches = this.#matches): T | undefined {
    // Kept from the match, which saves a second `deref`: that call costs as much as the rest of a lookup.
    let item: T | undefined
    const place = this.#table.placeOf(key, hash, (reference) => {
      item = reference.deref()
      return !!item && matches(this.#keyOf(item), key)
    })
    return place < 0 ? undefined : item
  }

  add(item: T, hash: number): T {
    const reference = weakRef(item)
    this.#table.add(reference, hash, undefined)
    if (this.#cleanup) this.#cleanup.register(item, [reference, hash])
    else this.#unwatched.push([reference, hash])
    if (this.#unwatched.length > this.#sweepAt) this.#sweep()
    return item
  }

  #sweep(): void {
    const alive: Entry<T>[] = []
    for (const entry of this.#unwatched) {
      if (entry[0].deref()) alive.push(entry)
      else this.#table.remove(...entry)
    }
    this.#unwatched = alive
    this.#sweepAt = alive.length * 2
  }
}
