import { weakRef } from '@selfsame/core/internal/realm'
import { hash } from '@selfsame/equality'
import { WeakTable, snapshot } from '@selfsame/records/internal'
import type { Bucket, Entities, Row } from '@selfsame/registry/internal'

/** Hears which rows are written, in a whole registry or in one bucket. */
export interface Follower {
  /** The key of its bucket, if it follows one. */
  readonly key: unknown
  /** This row has come, gone or changed. With no row, any of them may have moved. */
  note(row: Row | undefined): void
}

/** A registry's followers: at most one for all its rows, and one for each bucket. They are held weakly. */
export class Followers {
  readonly entities: Entities
  /** A follower puts itself here for as long as something watches it. */
  readonly watched: Set<Follower> = new Set()
  #ofAll: WeakRef<Follower> | undefined
  readonly #ofBuckets = new Map<string, WeakTable<Follower>>()

  constructor(entities: Entities) {
    this.entities = entities
  }

  ofAll<F extends Follower>(Type: new (followers: Followers) => F): F {
    const found = this.#ofAll?.deref()
    if (found) return found as F
    const follower = new Type(this)
    this.#ofAll = weakRef(follower)
    return follower
  }

  /** A new follower gets a frozen copy of the key. */
  ofBucket<F extends Follower>(
    Type: new (followers: Followers, index: string, key: unknown) => F,
    index: string,
    key: unknown,
  ): F {
    const { name } = this.entities.index(index)
    const table = this.#ofBuckets.get(name) ?? new WeakTable<Follower>((follower) => follower.key)
    this.#ofBuckets.set(name, table)
    const code = hash(key)
    return (table.find(key, code) ?? table.add(new Type(this, name, snapshot(key)), code)) as F
  }

  noteRow(row: Row): void {
    this.#ofAll?.deref()?.note(row)
  }

  noteReorder(): void {
    this.#ofAll?.deref()?.note(undefined)
  }

  noteBucket(bucket: Bucket, row: Row): void {
    this.#ofBuckets.get(bucket.index.name)?.find(bucket.key, bucket.hash)?.note(row)
  }
}
