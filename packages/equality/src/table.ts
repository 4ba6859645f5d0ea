import { sameKey } from './twins.ts'

/** What the table needs of an entry. Each user adds its own fields, so that one object serves both. */
export interface Entry<Self> {
  readonly key: unknown
  readonly hash: number
  /** The next entry in the same bucket. The table owns this field. */
  chain: Self | undefined
}

/**
 * The hash table behind every collection that is keyed by value. It keeps no order, and its keys must not
 * change. It has its own buckets because V8's `Map` keeps deleted entries in their chains until it next
 * grows, so adding and deleting one key again and again gets slower the larger the map is.
 */
export class HashTable<E extends Entry<E>> {
  size = 0
  #buckets: (E | undefined)[] = [undefined]

  /** The first entry of the bucket that `hash` falls in. */
  first(hash: number): E | undefined {
    return this.#buckets[hash & (this.#buckets.length - 1)]
  }

  find(key: unknown, hash: number): E | undefined {
    let entry = this.first(hash)
    while (entry && !(entry.hash === hash && sameKey(entry.key, key))) entry = entry.chain
    return entry
  }

  /** Adds an entry without looking for an equal one. */
  add(entry: E): E {
    if (++this.size > this.#buckets.length) this.#resize(this.#buckets.length * 4)
    this.#link(entry)
    return entry
  }

  /** Removes an entry that is in the table. */
  remove(entry: E): void {
    let before = this.first(entry.hash)!
    if (before === entry) this.#buckets[entry.hash & (this.#buckets.length - 1)] = entry.chain
    else {
      while (before.chain !== entry) before = before.chain!
      before.chain = entry.chain
    }
    if (--this.size < this.#buckets.length >> 4) this.#resize(this.#buckets.length >> 2)
  }

  #link(entry: E): void {
    const index = entry.hash & (this.#buckets.length - 1)
    entry.chain = this.#buckets[index]
    this.#buckets[index] = entry
  }

  #resize(length: number): void {
    const old = this.#buckets
    this.#buckets = Array<E | undefined>(length).fill(undefined)
    for (let entry of old) {
      while (entry) {
        const { chain } = entry
        this.#link(entry)
        entry = chain
      }
    }
  }
}
