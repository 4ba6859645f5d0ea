import { equals } from '@selfsame/equality'
import { type Entry, HashTable } from '@selfsame/equality/internal'

interface WeakEntry<T extends object> extends Entry<WeakEntry<T>> {
  readonly key: WeakRef<T>
}

/** Objects that are found by value and held weakly. An entry goes soon after its object is collected. */
export class WeakTable<T extends object> {
  readonly #table = new HashTable<WeakEntry<T>>()
  readonly #cleanup = new FinalizationRegistry<WeakEntry<T>>((entry) => this.#table.remove(entry))
  readonly #keyOf: (item: T) => unknown
  readonly #matches: (stored: unknown, key: unknown) => boolean

  constructor(keyOf: (item: T) => unknown, matches: (stored: unknown, key: unknown) => boolean = equals) {
    this.#keyOf = keyOf
    this.#matches = matches
  }

  find(key: unknown, hash: number): T | undefined {
    for (let entry = this.#table.first(hash); entry; entry = entry.chain) {
      const item = entry.hash === hash && entry.key.deref()
      if (item && this.#matches(this.#keyOf(item), key)) return item
    }
    return undefined
  }

  add(item: T, hash: number): T {
    this.#cleanup.register(item, this.#table.add({ key: new WeakRef(item), hash, chain: undefined }))
    return item
  }
}
