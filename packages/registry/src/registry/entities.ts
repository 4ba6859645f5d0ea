import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal'
import { equals } from '@selfsame/equality'
import { type Bucket, type Filing, IndexTable, type Membership, itemsOf } from './index-table.ts'
import { ABSENT, Journal } from './journal.ts'
import { type Row, Rows } from './entity-table.ts'

/** Hears of each write as it happens, and of its undoing. `reactive` is built on it. */
export interface Observer {
  /** Wraps each transaction. */
  batch<Result>(action: () => Result): Result
  /** Wraps the calling of listeners. */
  publish(action: () => void): void
  /** A row has changed. `isEdited` says that its object was edited in place. */
  row(row: Row, isEdited: boolean): void
  /** A row has come, gone or moved. */
  order(): void
  bucket(bucket: Bucket): void
}

/** A registry's rows and indexes, and the undoable steps that keep them in agreement. */
export class Entities {
  readonly rows: Rows
  readonly journal: Journal = new Journal((action) =>
    this.observer ? this.observer.publish(action) : action(),
  )
  readonly #indexes = new Map<string, IndexTable>()
  observer: Observer | undefined

  constructor(byIdentity: boolean, indexes: object) {
    this.rows = new Rows(byIdentity)
    for (const [name, definition] of Object.entries(indexes))
      this.#indexes.set(name, new IndexTable(name, definition))
  }

  index(name: string): IndexTable {
    const index = this.#indexes.get(name)
    if (index) return index
    const names = [...this.#indexes.keys()].join(', ')
    throw new ValueError('unknown-index', `The registry has no index ${describe(name)}`, {
      advice: names ? `Its indexes are: ${names}.` : 'Declare it under "indexes".',
    })
  }

  where(name: string, key: unknown): readonly unknown[] {
    const bucket = this.index(name).bucketFor(key)
    // If the transaction fails, readers must get back the array they had before it.
    if (bucket?.isStale && this.journal.isOpen) this.#keepItems(bucket)
    return itemsOf(bucket)
  }

  transact<Result>(action: () => Result): Result {
    return this.observer ? this.observer.batch(() => this.journal.run(action)) : this.journal.run(action)
  }

  /** Gives a row this item, inserting the row if it is new. */
  put(row: Row, item: unknown, isEdited = false): void {
    const filings: Filing[] = []
    for (const index of this.#indexes.values()) index.file(item, row.key, filings)
    for (const filing of filings) filing.index.checkFree(filing, row)
    const memberships = filings.map((filing, position) => {
      const old = row.memberships[position] as Membership | undefined
      const stays =
        old?.bucket.index === filing.index &&
        old.bucket.hash === filing.hash &&
        equals(old.bucket.key, filing.key)
      return stays ? old : filing.index.membershipFor(filing, row)
    })
    this.#write(row, item, memberships, isEdited)
  }

  remove(row: Row): void {
    this.#write(row, ABSENT, [], false)
  }

  /** Takes a row out of its indexes until it is next `put`, so that its unique keys are free for others. */
  unfile(row: Row): void {
    this.#write(row, row.item, [], false)
  }

  /** Puts the rows in this order. */
  arrange(order: readonly Row[]): void {
    const before = [...this.rows]
    if (before.every((row, position) => row === order[position])) return
    const ranks = before.map((row) => row.rank)
    const touchAll = (): void => {
      this.observer?.order()
      for (const row of before) this.#touchBuckets(row.memberships)
    }
    this.rows.arrange(order)
    touchAll()
    this.journal.record({
      isReorder: true,
      undo: () => {
        this.rows.arrange(before)
        before.forEach((row, position) => (row.rank = ranks[position]))
        touchAll()
      },
    })
  }

  #write(row: Row, item: unknown, memberships: readonly Membership[], isEdited: boolean): void {
    const previous = row.isPresent ? row.item : ABSENT
    const previousMemberships = row.memberships
    if (isEdited) {
      for (const { bucket } of memberships) {
        this.#keepItems(bucket)
        bucket.items = undefined
      }
    }
    this.#apply(row, item, memberships, isEdited)
    this.journal.record({
      write: [row, previous, isEdited],
      undo: () => this.#apply(row, previous, previousMemberships, false),
    })
  }

  #apply(row: Row, item: unknown, memberships: readonly Membership[], isEdited: boolean): void {
    const old = row.memberships
    if (item === ABSENT || !row.isPresent) this.observer?.order()
    if (item === ABSENT) this.rows.remove(row)
    else {
      row.item = item
      if (!row.isPresent) this.rows.insert(row)
    }
    // A membership that stays keeps its position in the list.
    for (const [at, membership] of memberships.entries())
      if (membership !== old[at]) membership.bucket.index.join(membership)
    for (const [at, membership] of old.entries())
      if (membership !== memberships[at]) membership.bucket.index.leave(membership)
    row.memberships = memberships
    this.#touchBuckets(old)
    this.#touchBuckets(memberships)
    this.observer?.row(row, isEdited)
  }

  #touchBuckets(memberships: readonly Membership[]): void {
    for (const { bucket } of memberships) {
      bucket.isStale = true
      this.observer?.bucket(bucket)
    }
  }

  #keepItems(bucket: Bucket): void {
    const { items } = bucket
    this.journal.record({
      undo: () => {
        bucket.items = items
        bucket.isStale = true
        this.observer?.bucket(bucket)
      },
    })
  }
}
