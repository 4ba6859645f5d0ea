import { hash } from '@selfsame/equality'
import { HashTable, hashLeaf, mix } from '@selfsame/equality/internal'
import { NO_MEMBERSHIPS } from './buckets.ts'
import type { Row } from './model.ts'

/** A registry's rows, by key and in order. Every operation takes constant time, and so does undoing it. */
export class Rows {
  readonly #table = new HashTable<Row>()
  readonly byIdentity: boolean
  /** Closes the ring of rows: it is before the first, and after the last. */
  readonly end = { rank: 0, isPresent: true } as Row
  #lastRank = 0

  constructor(byIdentity: boolean) {
    this.byIdentity = byIdentity
    link(this.end, this.end)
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
    const after = this.end
    return {
      key,
      hash: code,
      item: undefined,
      rank: 0,
      before: after,
      after,
      isPresent: false,
      memberships: NO_MEMBERSHIPS,
    }
  }

  /** Readies a row to be inserted at the end. */
  placeLast(row: Row): void {
    row.rank = ++this.#lastRank
    row.before = this.end.before
  }

  /** Inserts a row after the one that it names as `before`. */
  insert(row: Row): void {
    link(row, row.before.after)
    link(row.before, row)
    row.isPresent = true
    this.#table.add(row.key, row.hash, row)
  }

  /** Removes a row, which goes on naming its neighbours. */
  remove(row: Row): void {
    link(row.before, row.after)
    row.isPresent = false
    this.#table.remove(row.key, row.hash)
  }

  /** Puts all the rows in this order, with these ranks or new ones. */
  arrange(rows: readonly Row[], ranks?: readonly number[]): void {
    let before = this.end
    for (let position = 0; position < rows.length; position++) {
      const row = rows[position]
      row.rank = ranks ? ranks[position] : ++this.#lastRank
      link(before, row)
      before = row
    }
    link(before, this.end)
  }

  /** The rows in order, several times as fast as by iterating. */
  list(): Row[] {
    const rows: Row[] = []
    for (let row = this.end.after; row !== this.end; row = row.after) rows.push(row)
    return rows
  }

  /** The rows in order. As with a `Map`, a row added meanwhile is visited, and one removed is not. */
  *[Symbol.iterator](): Generator<Row> {
    for (let row = this.end.after; row !== this.end; row = row.after) {
      yield row
      while (!row.isPresent) row = row.before
    }
  }
}

function link(before: Row, after: Row): void {
  before.after = after
  after.before = before
}
