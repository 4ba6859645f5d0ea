import { checkObject, within } from '@selfsame/core/internal/checks'
import { isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { identical, matchPlain } from '@selfsame/equality/internal'
import type { Recipe } from '@selfsame/records'
import { refreeze, runRecipe, snapshot } from '@selfsame/records/internal'
import type { Entities } from './entities.ts'
import type { Row } from './model.ts'
import {
  changedKey,
  draftAsItIs,
  nestedWrite,
  noEntity,
  noKey,
  notDraftable,
  otherEntity,
  takenKey,
} from './write-errors.ts'

/** What `replaceAll` has to put in a row, for its item at `position`. */
interface Write {
  readonly position: number
  readonly row: Row
  readonly item: unknown
  readonly isEdited: boolean
}

/**
 * The first position from `start` on whose item is not plainly what its row holds. An item that is has the row's key
 * too, so nearly all of a refetch needs only this loop, which an engine optimises far sooner than the general one.
 */
function skipUnchanged(rows: readonly Row[], items: readonly unknown[], start: number): number {
  const end = Math.min(rows.length, items.length)
  for (let position = start; position < end; position++) {
    const held = rows[position].item
    const given = items[position]
    const areObjects =
      typeof held === 'object' && held !== null && typeof given === 'object' && given !== null
    if (!areObjects || matchPlain(held, given) < 0) return position
  }
  return Math.max(start, end)
}

/** Turns what a registry is given into steps on its entities: it finds keys, freezes data, and skips what is unchanged. */
export class Writer {
  readonly #entities: Entities
  readonly #key: Entities['key']

  constructor(entities: Entities) {
    this.#entities = entities
    this.#key = entities.key
  }

  add(item: unknown): unknown {
    const row = this.#rowFor(item)
    if (row.isPresent) throw takenKey(row.key, 'Use set() to replace it.')
    return this.#put(row, this.#prepare(row, item))
  }

  set(item: unknown): unknown {
    const row = this.#rowFor(item)
    return this.#put(row, this.#prepare(row, item), this.#mayBeEdited(row, item))
  }

  update(key: unknown, recipe: Recipe<unknown>): unknown {
    const row = this.#entities.rows.find(key)
    if (!row) throw noEntity(key, 'update')
    if (!this.#isDraftable(row)) throw notDraftable(key)
    return this.#entities.transact(() => {
      const before = row.item
      const item = runRecipe(before, recipe).value
      if (!row.isPresent || row.item !== before) throw nestedWrite(key)
      const newKey = this.#key!.call(undefined, item)
      if (!equals(newKey, row.key)) throw changedKey(row.key, newKey)
      return this.#put(row, item)
    })
  }

  reindex(item: unknown): void {
    const key = this.#keyOf(item)
    const row = this.#entities.rows.find(key)
    if (!row) throw noEntity(key, 'reindex')
    if (row.item !== item) throw otherEntity(key)
    this.#put(row, item, this.#mayBeEdited(row, item))
  }

  /** Must run inside a transaction. */
  replaceAll(items: readonly unknown[]): void {
    const entities = this.#entities
    const old = entities.rows.list()
    /** The items that are new or may have changed, in order. In a refetch they are few. */
    const writes: Write[] = []
    /** The rows in their new order, and as a set. A refetch mostly keeps the order, and then needs neither. */
    let order: Row[] | undefined
    let kept: Set<Row> | undefined
    let position = 0
    try {
      for (; position < items.length; position++) {
        if (this.#key && !order) position = skipUnchanged(old, items, position)
        if (position === items.length) break
        const given = items[position]
        const key = this.#keyOf(given)
        const expected = position < old.length ? old[position] : undefined
        const row = expected && expected.key === key ? expected : this.#rowAt(key)
        if (expected && row !== expected && !order) {
          order = old.slice(0, position)
          kept = new Set(order)
        }
        const isRepeated = kept ? kept.has(row) : row.isPresent && row !== expected
        if (isRepeated) throw takenKey(row.key, 'Give each key once.')
        order?.push(row)
        if (row.isPresent) kept?.add(row)
        const item = this.#prepare(row, given)
        const isEdited = this.#mayBeEdited(row, given)
        if (!row.isPresent || isEdited || !Object.is(item, row.item))
          writes.push({ position, row, item, isEdited })
      }
    } catch (error) {
      throw within(error, position)
    }
    // Every unique key that is given up must be free before any is taken, so that two can be swapped.
    for (const row of kept ? old : old.slice(items.length)) if (!kept?.has(row)) entities.remove(row)
    for (const { row } of writes) if (row.memberships.length) entities.unfile(row)
    for (const write of writes) this.#apply(write)
    if (order) entities.arrange(order)
  }

  #apply({ position, row, item, isEdited }: Write): void {
    try {
      // Two new items with one key have a row each.
      if (!row.isPresent && this.#entities.rows.find(row.key, row.hash))
        throw takenKey(row.key, 'Give each key once.')
      this.#entities.put(row, item, isEdited)
    } catch (error) {
      throw within(error, position)
    }
  }

  #keyOf(item: unknown): unknown {
    if (!this.#key) checkObject('An entity of a registry with no key', item)
    const key = this.#key ? this.#key.call(undefined, item) : item
    if (key === undefined) throw noKey(item)
    return key
  }

  /** The row that holds `item`'s key, or a new one that is not yet inserted. */
  #rowFor(item: unknown): Row {
    return this.#rowAt(this.#keyOf(item))
  }

  #rowAt(key: unknown): Row {
    const { rows } = this.#entities
    const code = rows.hashOf(key)
    return rows.find(key, code) ?? rows.create(this.#key ? snapshot(key) : key, code)
  }

  /** `item` as `row` would hold it. */
  #prepare(row: Row, item: unknown): unknown {
    if (this.#key) return refreeze(row.item, item)
    if (isDraft(item as object)) throw draftAsItIs()
    return item
  }

  /** Whether a row holds frozen data, and not an object that its owner edits in place. */
  #isDraftable(row: Row): boolean {
    return !!this.#key && kindOf(row.item) !== 'identity'
  }

  /** Whether `item` is the very object that `row` holds as it is. Nothing tells if it has changed, so it may have. */
  #mayBeEdited(row: Row, item: unknown): boolean {
    return row.item === item && !this.#isDraftable(row)
  }

  #put(row: Row, item: unknown, isEdited = false): unknown {
    const { starts } = this.#entities.journal
    if (starts && !starts.has(row)) starts.set(row, row.item)
    // Back where the transaction began, an entity gets its old reference, and so is no change.
    else if (starts && this.#key && identical(starts.get(row), item)) item = starts.get(row)
    if (!isEdited && row.isPresent && Object.is(item, row.item)) return item
    // A single `put` changes nothing if it fails, so inside a transaction it needs none of its own.
    if (this.#entities.journal.isOpen) this.#entities.put(row, item, isEdited)
    else this.#entities.transact(() => this.#entities.put(row, item, isEdited))
    return item
  }
}
