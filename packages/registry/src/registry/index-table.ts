import { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions, describe, invalidArgument } from '@selfsame/core/internal/checks'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { snapshot } from '@selfsame/records/internal'
import { unique } from '../collections/grouping.ts'
import type { Bucket, Row } from './model.ts'
import { takenUniqueKey } from './write-errors.ts'

/** One index of a registry. */
export class IndexTable {
  readonly name: string
  readonly isUnique: boolean
  readonly buckets: HashTable<Bucket> = new HashTable()
  readonly #by: (item: unknown) => unknown
  readonly #isMulti: boolean

  constructor(name: string, definition: unknown) {
    const options = (typeof definition === 'function' ? { by: definition } : Object(definition)) as Record<
      string,
      unknown
    >
    checkFunction(`The index ${describe(name)}, or its "by",`, options.by)
    checkOptions(`The index ${describe(name)}`, options, ['by', 'unique', 'multi'])
    this.name = name
    this.#by = options.by as (item: unknown) => unknown
    this.isUnique = !!options.unique
    this.#isMulti = !!options.multi
  }

  /** The bucket for `key`, if any entity has it. */
  bucketFor(key: unknown): Bucket | undefined {
    return this.buckets.get(key, hash(key))
  }

  /** The keys that `item` would be filed under. */
  keysOf(item: unknown): unknown[] {
    const found = this.#by.call(undefined, item)
    return (this.#isMulti ? keysFrom(found) : [found]).filter((key) => key !== undefined)
  }

  /**
   * Adds to `buckets` those that `row` belongs in if it holds `item`. It changes nothing, so it is free to fail.
   * A unique key that is taken is an error, unless there is a list of `contested` buckets to add it to.
   */
  collect(row: Row, item: unknown, buckets: Bucket[], contested: Bucket[] | undefined): void {
    const start = buckets.length
    try {
      const found = this.#by.call(undefined, item)
      if (!this.#isMulti) this.#collectOne(row, found, buckets)
      else for (const key of keysFrom(found)) this.#collectOne(row, key, buckets)
    } catch (cause) {
      const problem = `The index ${describe(this.name)} failed on the entity ${describe(row.key)}`
      const advice = cause instanceof Error ? cause.message : describe(cause)
      throw new ValueError('failed-index', problem, { advice, cause })
    }
    if (!this.isUnique) return
    for (let at = start; at < buckets.length; at++) {
      const bucket = buckets[at]
      if (!bucket.members || bucket.members === row) continue
      if (!contested) throw takenUniqueKey(bucket, bucket.members as Row, row)
      contested.push(bucket)
    }
  }

  #collectOne(row: Row, key: unknown, buckets: Bucket[]): void {
    if (key === undefined) return
    // Most writes leave most index keys as they were, and those need no hash and no lookup.
    const old = row.memberships[buckets.length * 2] as Bucket | undefined
    if (old?.index === this && old.key === key && typeof key !== 'object') {
      buckets.push(old)
      return
    }
    const code = hash(key)
    buckets.push(this.buckets.get(key, code) ?? this.#emptyBucket(snapshot(key), code))
  }

  #emptyBucket(key: unknown, code: number): Bucket {
    return { key, hash: code, index: this, members: undefined, items: undefined, isStale: true }
  }
}

/** The distinct keys in a multi index's result. */
function keysFrom(found: unknown): unknown[] {
  if (found === undefined || found === null) return []
  // A string is iterable, but filing an entity under each letter is never what was meant.
  if (typeof found !== 'object' || !(Symbol.iterator in found)) {
    throw invalidArgument("A multi index's result", 'a list of keys', found)
  }
  const keys = Array.from(found as Iterable<unknown>)
  return areFewAndDistinct(keys) ? keys : unique(keys)
}

/** Settles the usual case, a few tags, without the cost of making a set. */
function areFewAndDistinct(keys: readonly unknown[]): boolean {
  return keys.length <= 16 && keys.every((key, at) => typeof key !== 'object' && keys.indexOf(key) === at)
}
