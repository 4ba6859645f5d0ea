import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { hashLeaf, mix } from '@selfsame/equality/internal'
import type { Membership } from './index-table.ts'

/** One entity's place in a registry, which outlives its contents. */
export interface Row {
  readonly key: unknown
  readonly hash: number
  item: unknown
  /** Rises along the registry's order. */
  rank: number
  before: Row
  after: Row
  isPresent: boolean
  /** The buckets it is in, of all indexes. */
  memberships: readonly Membership[]
}

/** A registry's rows, by key and in order. Every operation takes constant time, and so does undoing it. */
export class Rows {
  readonly #table = new HashTable<Row>()
  readonly byIdentity: boolean
  /** Closes the ring of rows. */
  readonly #end = { rank: 0, isPresent: true } as Row
  #lastRank = 0

  constructor(byIdentity: boolean) {
    this.byIdentity = byIdentity
    this.#end.before = this.#end.after = this.#end
  }

  get size(): number {
    return this.#table.size
  }

  hashOf(key: unknown): number {
    return this.byIdentity ? mix(hashLeaf(key)) : hash(key)
  }

  find(key: unknown, code: number = this.hashOf(key)): Row | undefined {
    return this.#table.get(key, code, this.byIdentity ? Object.is : undefined)
  }

  /** A row that is not yet inserted. */
  create(key: unknown, code: number): Row {
    const after = this.#end
    return {
      key,
      hash: code,
      item: undefined,
      rank: 0,
      before: after,
      after,
      isPresent: false,
      memberships: [],
    }
  }

  /** Puts a new row at the end, or a removed one back between the neighbours it still names. */
  insert(row: Row): void {
    if (!row.rank) {
      row.rank = ++this.#lastRank
      row.before = this.#end.before
    }
    row.before.after = row.after.before = row
    row.isPresent = true
    this.#table.add(row.key, row.hash, row)
  }

  remove(row: Row): void {
    row.before.after = row.after
    row.after.before = row.before
    row.isPresent = false
    this.#table.remove(row.key, row.hash)
  }

  /** Puts all the rows in this order. */
  arrange(rows: readonly Row[]): void {
    let before = this.#end
    for (const row of rows) {
      row.rank = ++this.#lastRank
      row.before = before
      before = before.after = row
    }
    before.after = this.#end
    this.#end.before = before
  }

  /** The rows in order. As with a `Map`, a row added meanwhile is visited, and one removed is not. */
  *[Symbol.iterator](): Generator<Row> {
    for (let row = this.#end.after; row !== this.#end; row = row.after) {
      yield row
      while (!row.isPresent) row = row.before
    }
  }
}
