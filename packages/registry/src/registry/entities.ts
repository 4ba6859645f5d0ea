// A registry is a ring of rows with a hash table over it (entity-table.ts), and for each index a table of buckets
// that list their rows (index-table.ts, buckets.ts). A write first does all that can fail: it freezes the entity
// (writer.ts), runs the index functions and checks unique keys. Only then does it change the tables, in a step that
// the journal can undo in constant time. A failed transaction undoes its steps in reverse; one that holds is told
// to listeners as its net changes (journal.ts).

import { ValueError } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import { markHeld } from '@selfsame/records/internal'
import { NO_MEMBERSHIPS, itemsOf, membershipsIn, refile } from './buckets.ts'
import { Rows } from './entity-table.ts'
import { IndexTable } from './index-table.ts'
import { Journal } from './journal.ts'
import { ABSENT, type Bucket, type Memberships, type Observer, type Row } from './model.ts'
import { takenUniqueKey } from './write-errors.ts'

/** A registry's rows and indexes, and the undoable steps that keep them in agreement. */
export class Entities {
  /** Gives an entity's key. Without it, each object is its own key. */
  readonly key: ((item: unknown) => unknown) | undefined
  readonly rows: Rows
  readonly journal: Journal = new Journal((action) =>
    this.observer ? this.observer.publish(action) : action(),
  )
  readonly #indexes = new Map<string, IndexTable>()
  observer: Observer | undefined
  /** While unique keys are checked only at the end: the buckets that have held two rows. */
  #contested: Bucket[] | undefined

  constructor(key: Entities['key'], indexes: object) {
    this.key = key
    this.rows = new Rows(!key)
    for (const [name, definition] of Object.entries(indexes))
      this.#indexes.set(name, new IndexTable(name, definition))
  }

  index(name: string): IndexTable {
    const index = this.#indexes.get(name)
    if (index) return index
    const names = Array.from(this.#indexes.keys()).join(', ')
    throw new ValueError('unknown-index', `The registry has no index ${describe(name)}`, {
      advice: names ? `Its indexes are: ${names}.` : 'Declare it under "indexes".',
    })
  }

  uniqueIndexes(): IndexTable[] {
    return Array.from(this.#indexes.values()).filter((index) => index.isUnique)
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

  /** Runs `action`, and only then checks that no two rows have one unique key. Must run inside a transaction. */
  deferUnique<Result>(action: () => Result): Result {
    if (this.#contested) return action()
    const contested: Bucket[] = []
    this.#contested = contested
    try {
      const result = action()
      for (const bucket of contested) {
        const { members } = bucket
        if (Array.isArray(members)) throw takenUniqueKey(bucket, members[0], members[1])
      }
      return result
    } finally {
      this.#contested = undefined
    }
  }

  /** Gives a row this item. A row that is not in the registry is inserted, at the end unless `isPlaced`. */
  put(row: Row, item: unknown, isEdited = false, isPlaced = false): void {
    const buckets: Bucket[] = []
    for (const index of this.#indexes.values()) index.collect(row, item, buckets, this.#contested)
    if (isEdited) {
      for (const bucket of buckets) {
        this.#keepItems(bucket)
        bucket.items = undefined
      }
    }
    // So that setting this entity again, after others, gives back its very reference.
    if (this.key) markHeld(item, row.item)
    if (!row.isPresent && !isPlaced) this.rows.placeLast(row)
    this.#write(row, item, membershipsIn(buckets, row.memberships), isEdited)
  }

  remove(row: Row): void {
    this.#write(row, ABSENT, NO_MEMBERSHIPS, false)
  }

  /** Takes a row out of its indexes until it is next `put`, so that its unique keys are free for others. */
  unfile(row: Row): void {
    this.#write(row, row.item, NO_MEMBERSHIPS, false)
  }

  /** Puts the rows in this order. */
  arrange(order: readonly Row[]): void {
    const oldOrder = this.rows.list()
    if (oldOrder.every((row, position) => row === order[position])) return
    const oldRanks = oldOrder.map((row) => row.rank)
    this.#reorder(order, undefined)
    this.journal.record({ type: 'reorder', oldOrder, undo: () => this.#reorder(oldOrder, oldRanks) })
  }

  #reorder(order: readonly Row[], ranks: readonly number[] | undefined): void {
    this.rows.arrange(order, ranks)
    this.observer?.order(true)
    for (const row of order) this.#touchBuckets(row, row.memberships)
  }

  #write(row: Row, item: unknown, memberships: Memberships, isEdited: boolean): void {
    const previous = row.isPresent ? row.item : ABSENT
    const { before, memberships: oldMemberships } = row
    const after = row.isPresent ? row.after : before.after
    this.#apply(row, item, memberships, isEdited)
    const undo = (): void => this.#apply(row, previous, oldMemberships, false)
    this.journal.record({ type: 'write', row, previous, item, isEdited, before, after, undo })
  }

  #apply(row: Row, item: unknown, memberships: Memberships, isEdited: boolean): void {
    const { isPresent: wasPresent, memberships: old } = row
    if (item === ABSENT) this.rows.remove(row)
    else {
      row.item = item
      if (!wasPresent) this.rows.insert(row)
    }
    if (memberships !== old) refile(row, memberships)

    if (row.isPresent !== wasPresent) this.observer?.order(false)
    if (memberships !== old) this.#touchBuckets(row, old)
    this.#touchBuckets(row, memberships)
    this.observer?.row(row, isEdited)
  }

  #touchBuckets(row: Row, memberships: Memberships): void {
    for (let at = 0; at < memberships.length; at += 2) {
      const bucket = memberships[at] as Bucket
      bucket.isStale = true
      this.observer?.bucket(bucket, row)
    }
  }

  /** Has a rollback give the bucket back its present list. */
  #keepItems(bucket: Bucket): void {
    const { items, members } = bucket
    const member = Array.isArray(members) ? members[0] : members
    const undo = (): void => {
      bucket.items = items
      bucket.isStale = true
      if (member) this.observer?.bucket(bucket, member)
    }
    this.journal.record({ type: 'read', undo })
  }
}
