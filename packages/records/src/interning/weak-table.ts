import { equals } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'

/** Objects that are found by value and held weakly. An entry goes soon after its object is collected. */
export class WeakTable<T extends object> {
  readonly #table = new HashTable<undefined, WeakRef<T>>()
  readonly #cleanup = new FinalizationRegistry<[WeakRef<T>, number]>((entry) => this.#table.remove(...entry))
  readonly #matches: (reference: WeakRef<T>, key: unknown) => boolean
  /** What the last match found, which saves a second `deref`: that call costs as much as the rest of a lookup. */
  #found: T | undefined

  constructor(keyOf: (item: T) => unknown, matches: (stored: unknown, key: unknown) => boolean = equals) {
    this.#matches = (reference, key) => {
      const item = reference.deref()
      this.#found = item && matches(keyOf(item), key) ? item : undefined
      return !!this.#found
    }
  }

  find(key: unknown, hash: number): T | undefined {
    this.#table.placeOf(key, hash, this.#matches)
    const found = this.#found
    this.#found = undefined
    return found
  }

  add(item: T, hash: number): T {
    const reference = new WeakRef(item)
    this.#table.add(reference, hash, undefined)
    this.#cleanup.register(item, [reference, hash])
    return item
  }
}
