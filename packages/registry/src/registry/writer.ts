import { checkObject, within } from '@selfsame/core/internal/checks'
import { isDraft, kindOf } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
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
    const old = Array.from(entities.rows)
    const prepared: unknown[] = []
    // Where each row is among the items. A refetch mostly keeps the order, and then needs no such table.
    let positions: Map<Row, number> | undefined
    const rows = mapItems(items, (item, position) => {
      const key = this.#keyOf(item)
      const expected = old.at(position)
      const row = expected && expected.key === key ? expected : entities.rows.find(key)
      if (row !== expected) positions ??= new Map(old.slice(0, position).map((before, at) => [before, at]))
      if (row && positions?.has(row)) throw takenKey(row.key, 'Give each key once.')
      if (row) positions?.set(row, position)
      prepared.push(row && this.#prepare(row, item))
      return row
    })
    // Every unique key that is given up must be free before any is taken, so that two can be swapped.
    old.forEach((row, oldPosition) => {
      const position = positions ? positions.get(row) : oldPosition
      if (position === undefined || position >= items.length) entities.remove(row)
      else if (!this.#isDraftable(row) || !Object.is(prepared[position], row.item)) entities.unfile(row)
    })
    const order = mapItems(rows, (found, position) => {
      const row = found ?? this.#rowFor(items[position])
      if (!found && row.isPresent) throw takenKey(row.key, 'Give each key once.')
      const item = found ? prepared[position] : this.#prepare(row, items[position])
      const isEdited = this.#mayBeEdited(row, item)
      if (!found || isEdited || !Object.is(item, row.item)) entities.put(row, item, isEdited)
      return row
    })
    if (positions) entities.arrange(order)
  }

  #keyOf(item: unknown): unknown {
    if (!this.#key) checkObject('An entity of a registry with no key', item)
    const key = this.#key ? this.#key.call(undefined, item) : item
    if (key === undefined) throw noKey(item)
    return key
  }

  /** The row that holds `item`'s key, or a new one that is not yet inserted. */
  #rowFor(item: unknown): Row {
    const { rows } = this.#entities
    const key = this.#keyOf(item)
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

/** `map`, with the item's position added to the path of an error. */
function mapItems<T, Result>(items: readonly T[], step: (item: T, position: number) => Result): Result[] {
  return items.map((item, position) => {
    try {
      return step(item, position)
    } catch (error) {
      throw within(error, position)
    }
  })
}
