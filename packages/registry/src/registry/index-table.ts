import { ValueError } from '@selfsame/core'
import {
  checkFunction,
  checkOptions,
  describe,
  flagsFrom,
  invalidArgument,
  seal,
} from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { unique } from '../collections/grouping.ts'
import type { Row } from './entity-table.ts'

/** The entities that share one index key. */
export interface Bucket {
  readonly key: unknown
  readonly hash: number
  readonly index: IndexTable
  /** In no order, so that one can leave in constant time. */
  readonly members: Membership[]
  /** What `where` last returned, kept to be returned again if it turns out to be unchanged. */
  items: readonly unknown[] | undefined
  isStale: boolean
}

export interface Membership {
  readonly row: Row
  readonly bucket: Bucket
  position: number
}

/** An index key of an entity, frozen and hashed. */
export interface Filing {
  readonly index: IndexTable
  readonly key: unknown
  readonly hash: number
}

const NONE: readonly unknown[] = Object.freeze([])

/** One index of a registry. */
export class IndexTable {
  readonly name: string
  readonly #by: (item: unknown) => unknown
  readonly #isUnique: boolean
  readonly #isMulti: boolean
  readonly #buckets = new HashTable<Bucket>()

  constructor(name: string, definition: unknown) {
    const options = (typeof definition === 'function' ? { by: definition } : Object(definition)) as Record<
      string,
      unknown
    >
    checkFunction(`The index ${describe(name)}, or its "by",`, options.by)
    checkOptions(`The index ${describe(name)}`, options, ['by', 'unique', 'multi'])
    this.name = name
    this.#by = options.by as (item: unknown) => unknown
    this.#isUnique = !!options.unique
    this.#isMulti = !!options.multi
  }

  /** Adds the keys that `item` is filed under to `filings`. It changes nothing, so it is free to fail. */
  file(item: unknown, entityKey: unknown, filings: Filing[]): void {
    try {
      const found = this.#by.call(undefined, item)
      for (const key of this.#isMulti ? keysFrom(found) : [found]) {
        if (key !== undefined) filings.push({ index: this, key: snapshot(key), hash: hash(key) })
      }
    } catch (cause) {
      const problem = `The index ${describe(this.name)} failed on the entity ${describe(entityKey)}`
      const advice = cause instanceof Error ? cause.message : describe(cause)
      throw new ValueError('failed-index', problem, { advice, cause })
    }
  }

  /** Throws if `filing` would put a second entity, besides `row`'s, under a unique key. */
  checkFree(filing: Filing, row: Row): void {
    const holder = this.#isUnique && this.#buckets.get(filing.key, filing.hash)?.members[0].row
    if (!holder || holder === row) return
    const problem = `The entity ${describe(row.key)} cannot have ${describe(filing.key)} in the unique index ${describe(this.name)}`
    throw new ValueError('duplicate-key', problem, {
      advice: `The entity ${describe(holder.key)} has it already.`,
    })
  }

  /** A membership of `row` in the bucket for `filing`, not yet joined. */
  membershipFor({ key, hash: code }: Filing, row: Row): Membership {
    const bucket = this.#buckets.get(key, code) ?? {
      key,
      hash: code,
      index: this,
      members: [],
      items: undefined,
      isStale: true,
    }
    return { row, bucket, position: -1 }
  }

  join(membership: Membership): void {
    const { bucket } = membership
    membership.position = bucket.members.push(membership) - 1
    if (!membership.position) this.#buckets.add(bucket.key, bucket.hash, bucket)
  }

  leave(membership: Membership): void {
    const { bucket, position } = membership
    const last = bucket.members.pop()!
    if (last !== membership) (bucket.members[position] = last).position = position
    if (!bucket.members.length) this.#buckets.remove(bucket.key, bucket.hash)
  }

  /** The bucket for `key`, if any entity has it. */
  bucketFor(key: unknown): Bucket | undefined {
    return this.#buckets.get(key, hash(key))
  }
}

function keysFrom(found: unknown): unknown[] {
  if (found === undefined || found === null) return []
  // A string is iterable, but filing an entity under each letter is never what was meant.
  if (typeof found !== 'object' || !(Symbol.iterator in found)) {
    throw invalidArgument("A multi index's result", 'a list of keys', found)
  }
  return unique(found as Iterable<unknown>)
}

/** A bucket's entities, in order. The sorting is done here, on demand, so that a write never pays for it. */
export function itemsOf(bucket: Bucket | undefined): readonly unknown[] {
  if (!bucket) return NONE
  if (bucket.isStale) {
    // Left sorted, the members need next to no work the next time.
    bucket.members.sort((a, b) => a.row.rank - b.row.rank)
    const items = bucket.members.map((membership, position) => {
      membership.position = position
      return membership.row.item
    })
    bucket.items = listOf(items, bucket.items)
    bucket.isStale = false
  }
  return bucket.items!
}

/** `items` frozen, or `previous` if that holds the very same. */
export function listOf(items: unknown[], previous: readonly unknown[] | undefined): readonly unknown[] {
  const isSame =
    previous?.length === items.length && items.every((item, position) => Object.is(item, previous[position]))
  return isSame ? previous : seal(items, flagsFrom(items))
}
