import { HashTable } from '@selfsame/equality/internal'
import type { Row } from '@selfsame/registry/internal'
import { NOWHERE } from '../flow/log.ts'
import { Stage } from '../flow/stage.ts'
import { SOURCE_ORDER } from '../order/order.ts'
import type { Feed } from './feed.ts'

/** The entities of a registry, or of one of its buckets. */
export class RegistrySource extends Stage {
  readonly #feed: Feed
  readonly #slots = new HashTable<number>()
  #cursor = NOWHERE

  constructor(feed: Feed) {
    super(SOURCE_ORDER, undefined)
    this.#feed = feed
  }

  protected update(): void {
    const feed = this.#feed
    const keys = feed.since(this.#cursor)
    if (keys) for (const key of keys) this.#readKey(key)
    else this.#readAll()
    this.#cursor = feed.log.end
    feed.size = this.size
  }

  #readKey(key: unknown): void {
    const hash = this.#feed.rows.hashOf(key)
    const row = this.#feed.find(key, hash)
    const slot = this.#slots.get(key, hash, this.#feed.sameKey)
    if (row) this.#readRow(row, slot)
    else if (slot !== undefined) this.#drop(slot)
  }

  #readAll(): void {
    const { sameKey } = this.#feed
    const isKept = new Uint8Array(this.entries.length)
    for (const row of this.#feed.all()) {
      const slot = this.#readRow(row, isKept.length ? this.#slots.get(row.key, row.hash, sameKey) : undefined)
      if (slot < isKept.length) isKept[slot] = 1
    }
    for (let slot = 0; slot < isKept.length; slot++) if (!isKept[slot] && this.entries[slot]) this.#drop(slot)
  }

  #readRow({ key, hash, item, rank }: Row, slot: number | undefined): number {
    if (slot === undefined) {
      slot = this.claim()
      this.#slots.add(key, hash, slot)
    } else key = this.entries[slot]!.key
    this.put(slot, item, this.#feed.adopt(item), key, rank)
    return slot
  }

  #drop(slot: number): void {
    const { key } = this.entries[slot]!
    this.#slots.remove(key, this.#feed.rows.hashOf(key))
    this.release(slot)
  }
}
