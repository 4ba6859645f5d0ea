import { kindOf } from '@selfsame/core/internal'
import { type Entities, type Row, isIn, rowsOf } from '@selfsame/registry/internal'
import {
  type Follower,
  type Followers,
  dependOn,
  markOwned,
  signal,
  write,
} from '@selfsame/selectors/internal'
import { Log } from '../flow/log.ts'

/**
 * The keys that a registry has written lately, in all its rows or in one bucket. It is all that a write touches,
 * however many collections there are. It holds keys and not rows, so that a deleted entity can be collected.
 */
export class Feed implements Follower {
  readonly key: unknown
  readonly rows: Entities['rows']
  readonly log: Log<unknown> = new Log()
  readonly #entities: Entities
  readonly #index: string | undefined
  readonly #version
  /** How many rows it covered when they were last counted. */
  size = 0

  private constructor({ entities, watched }: Followers, index?: string, key?: unknown) {
    this.key = key
    this.rows = entities.rows
    this.#entities = entities
    this.#index = index
    this.#version = signal(0, {
      watched: () => void watched.add(this),
      unwatched: () => void watched.delete(this),
    })
  }

  static ofAll(followers: Followers): Feed {
    return followers.ofAll(() => new Feed(followers))
  }

  static ofBucket(followers: Followers, index: string, key: unknown): Feed {
    return followers.ofBucket(index, key, (frozenKey) => new Feed(followers, index, frozenKey))
  }

  note(row: Row | undefined): void {
    const isAnnounced = this.log.isUnread
    if (row) this.log.add(row.key, this.#index === undefined ? this.rows.size : this.size)
    else this.log.forget()
    if (!isAnnounced) write(this.#version, this.log.end)
  }

  /** The keys written since `cursor`, if they are still known. It makes the feed a dependency. */
  since(cursor: number): unknown[] | undefined {
    dependOn(this.#version)
    return this.log.since(cursor)
  }

  /** Every row that it covers. */
  all(): Iterable<Row> {
    return this.#index === undefined
      ? this.rows
      : rowsOf(this.#entities.index(this.#index).bucketFor(this.key))
  }

  /** The row with this key, if it covers one. */
  find(key: unknown, hash: number): Row | undefined {
    const row = this.rows.find(key, hash)
    if (!row || this.#index === undefined) return row
    const bucket = this.#entities.index(this.#index).bucketFor(this.key)
    return bucket && isIn(row, bucket) ? row : undefined
  }

  /** How a `HashTable` must match the registry's keys. */
  get sameKey(): typeof Object.is | undefined {
    return this.rows.byIdentity ? Object.is : undefined
  }

  /** Whether an entity is held as it is, and not as frozen data. No derived value will then copy or swap it. */
  adoptIfMutable(item: unknown): boolean {
    if (!this.rows.byIdentity) return kindOf(item) === 'identity'
    markOwned(item as object)
    return true
  }
}
