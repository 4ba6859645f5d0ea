import { kindOf } from '@selfsame/core/internal/kinds'
import { snapshot } from '@selfsame/records/internal'
import { type Entities, type Row, isIn, rowsOf } from '@selfsame/registry/internal'
import {
  type Follower,
  type Followers,
  Keeper,
  dependOn,
  markOwned,
  signal,
  write,
} from '@selfsame/selectors/internal'
import { Log } from '../flow/log.ts'
import type { Found, Lookup } from '../flow/lookup.ts'

/**
 * The keys that a registry has written lately, in all its rows or in one bucket. It is all that a write touches,
 * however many collections there are. It holds keys and not rows, so that a deleted entity can be collected.
 */
export class Feed implements Follower, Lookup {
  declare readonly key: unknown
  declare readonly rows: Entities['rows']
  /** How a `HashTable` must match the registry's keys. */
  declare readonly sameKey: typeof Object.is | undefined
  readonly log: Log<unknown> = new Log()
  /** How many rows its bucket had when they were last counted. */
  size = 0
  readonly #index: ReturnType<Entities['index']> | undefined
  readonly #version

  /** With an index, it covers only the bucket for `key`. */
  constructor({ entities, watched }: Followers, index?: string, key?: unknown) {
    const keeper = new Keeper()
    keeper.keep(this, watched)
    this.key = key
    this.rows = entities.rows
    this.sameKey = entities.rows.byIdentity ? Object.is : undefined
    this.#index = index === undefined ? undefined : entities.index(index)
    this.#version = signal(0, keeper)
  }

  note(row: Row | undefined): void {
    if (row) this.log.add(row.key, this.#index ? this.size : this.rows.size)
    else this.log.forget()
    write(this.#version, this.log.end)
  }

  /** The keys written since `cursor`, if they are still known. It makes the feed a dependency. */
  since(cursor: number): unknown[] | undefined {
    dependOn(this.#version)
    return this.log.since(cursor)
  }

  /** Every row that it covers. */
  all(): Iterable<Row> {
    return this.#index ? rowsOf(this.#index.bucketFor(this.key)) : this.rows
  }

  /** The row with this key, if it covers one. */
  find(key: unknown, hash: number): Row | undefined {
    const row = this.rows.find(key, hash)
    if (!row || !this.#index) return row
    const bucket = this.#index.bucketFor(this.key)
    return bucket && isIn(row, bucket) ? row : undefined
  }

  lookUp(key: unknown, hash: number): Found | undefined {
    const row = this.find(key, hash)
    return row && { item: row.item, isMutable: this.adopt(row.item) }
  }

  hashOf(key: unknown): number {
    return this.rows.hashOf(key)
  }

  keep(key: unknown): unknown {
    return this.rows.byIdentity ? key : snapshot(key)
  }

  /** Says whether an entity is held as it is, and not as frozen data. No derived value will then copy or swap it. */
  adopt(item: unknown): boolean {
    if (!this.rows.byIdentity) return kindOf(item) === 'identity'
    markOwned(item as object)
    return true
  }
}
