import { ValueError } from '@selfsame/core'
import {
  checkFunction,
  checkIterable,
  checkObject,
  checkOptions,
  describe,
  inspectKey,
  kindOf,
  within,
} from '@selfsame/core/internal'
import { equals, share } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { type Recipe, freeze, produce } from '@selfsame/records'
import { snapshot } from '@selfsame/records/internal'
import { Entities } from './entities.ts'
import { type Listener, runSynchronously } from './journal.ts'
import type {
  Given,
  Held,
  IndexDefinitions,
  IndexKey,
  Key,
  RegistryChange,
  RegistryReads,
} from './registry-types.ts'
import type { Row } from './rows.ts'

/** The key of a registry's `Entities`. */
export const entitiesKey: unique symbol = Symbol.for('selfsame.entities')

/**
 * Entities under an identity that outlives their contents, with indexes. A write costs the same at any size.
 * One that fails changes nothing and notifies nobody.
 *
 * @example
 * ```ts
 * const users = new Registry({
 *   key: (user: { id: number; team: string }) => user.id,
 *   indexes: { team: (user) => user.team },
 * })
 * users.add({ id: 1, team: 'ops' })
 * users.where('team', 'ops') // => [{ id: 1, team: 'ops' }]
 * ```
 */
export class Registry<
  T,
  K = unknown,
  const Indexes extends IndexDefinitions<T> = IndexDefinitions<T>,
> implements RegistryReads<T, K, Indexes> {
  readonly #key: ((item: T) => K) | undefined
  readonly #entities: Entities

  /** A registry of frozen data. `key` gives an entity's key, which may be any value. */
  constructor(options: { readonly key: (item: T) => K; readonly indexes?: Indexes })
  /** A registry of objects that are held as they are, each its own key. */
  constructor(options?: { readonly key?: undefined; readonly indexes?: Indexes & IndexDefinitions<T> })
  constructor(options: { readonly key?: ((item: T) => K) | undefined; readonly indexes?: object } = {}) {
    checkOptions('Registry', options, ['key', 'indexes'])
    const { key, indexes = {} } = options
    if (key !== undefined) checkFunction("Registry's key", key)
    checkObject("Registry's indexes", indexes)
    this.#key = key
    this.#entities = new Entities(!key, indexes)
    // Hidden, and fixed so that Vue's `reactive` leaves the registry alone: its proxy cannot read private fields.
    Object.defineProperties(this, { [entitiesKey]: { value: this.#entities }, __v_skip: { value: true } })
  }

  get size(): number {
    return this.#entities.rows.size
  }

  get(key: Key<K>): Held<T, K> | undefined {
    return this.#entities.rows.find(key)?.item as Held<T, K> | undefined
  }

  has(key: Key<K>): boolean {
    return !!this.#entities.rows.find(key)
  }

  /** The entities with this index key, in the registry's order: a frozen array, the same one until they change. */
  where<Name extends keyof Indexes & string>(
    index: Name,
    key: IndexKey<Indexes[Name]>,
  ): readonly Held<T, K>[] {
    return this.#entities.where(index, key) as readonly Held<T, K>[]
  }

  *keys(): IterableIterator<Key<K>> {
    for (const row of this.#entities.rows) yield row.key as Key<K>
  }

  *values(): IterableIterator<Held<T, K>> {
    for (const row of this.#entities.rows) yield row.item as Held<T, K>
  }

  *entries(): IterableIterator<[Key<K>, Held<T, K>]> {
    for (const row of this.#entities.rows) yield [row.key as Key<K>, row.item as Held<T, K>]
  }

  /** The entities, in the order they were added or last given to `replaceAll`. */
  [Symbol.iterator](): IterableIterator<Held<T, K>> {
    return this.values()
  }

  /** Inserts an entity, and returns it as it is held. Throws if its key is taken. */
  add(item: Given<T, K>): Held<T, K> {
    const row = this.#rowFor(item)
    if (row.isPresent) throw duplicate(row, 'Use set() to replace it.')
    return this.#put(row, this.#prepare(row, item))
  }

  /** Inserts or replaces an entity, and returns it as it is held. Unchanged parts keep their references. */
  set(item: Given<T, K>): Held<T, K> {
    const row = this.#rowFor(item)
    return this.#put(row, this.#prepare(row, item), this.#mayBeEdited(row, item))
  }

  /** Edits a draft of an entity, and returns the result. Throws if there is none, or if the key would change. */
  update(key: Key<K>, recipe: Recipe<T>): Held<T, K> {
    const row = this.#existing(key, 'update')
    if (!this.#isDraftable(row)) {
      throw new ValueError(
        'invalid-argument',
        `Cannot draft the entity ${describe(key)}, which is held as it is`,
        {
          advice: 'Edit the object itself, then call reindex().',
        },
      )
    }
    return this.#entities.transact(() => {
      const before = row.item as T
      const item = produce(before, recipe)
      if (!row.isPresent || row.item !== before) {
        throw new ValueError(
          'invalid-argument',
          `The entity ${describe(key)} was written to during its own update`,
          {
            advice: 'Make that change on the draft.',
          },
        )
      }
      this.#checkKey(row, item as T)
      return this.#put(row, item)
    })
  }

  /** Files an object that is held as it is under its present index keys, after it has been edited. */
  reindex(item: T): void {
    const key = this.#key ? this.#key(item) : item
    const row = this.#existing(key, 'reindex')
    if (row.item !== item) {
      throw new ValueError('changed-key', `The entity ${describe(key)} is not the object given to reindex`, {
        advice: 'An entity must keep its key. To replace one, use set().',
      })
    }
    this.#put(row, item, this.#mayBeEdited(row, item))
  }

  /** Removes an entity, and says whether there was one. */
  delete(key: Key<K>): boolean {
    const row = this.#entities.rows.find(key)
    if (row) this.#entities.transact(() => this.#entities.remove(row))
    return !!row
  }

  /** Removes every entity. */
  clear(): void {
    this.replaceAll([])
  }

  /** Makes these the entities, in this order, as one write. Every unchanged entity keeps its reference. */
  replaceAll(items: Iterable<Given<T, K>>): void {
    checkIterable("replaceAll's items", items)
    const entities = this.#entities
    const list = [...items]
    entities.transact(() => {
      // Every unique key that is given up must be free before any is taken, so that two can be swapped.
      const kept = new Map<Row, unknown>()
      const rows = list.map((item, position) =>
        at(position, () => {
          const row = entities.rows.find(this.#keyOf(item))
          if (row && kept.has(row)) throw duplicate(row, 'Give each key once.')
          if (row) kept.set(row, this.#prepare(row, item))
          return row
        }),
      )
      for (const row of entities.rows) {
        if (!kept.has(row)) entities.remove(row)
        else if (!this.#isDraftable(row) || !Object.is(kept.get(row), row.item)) entities.unfile(row)
      }
      const order = rows.map((found, position) =>
        at(position, () => {
          const row = found ?? this.#rowFor(list[position])
          if (!found && row.isPresent) throw duplicate(row, 'Give each key once.')
          const item = found ? kept.get(row) : this.#prepare(row, list[position])
          const isEdited = this.#mayBeEdited(row, item)
          if (!found || isEdited || !Object.is(item, row.item)) entities.put(row, item, isEdited)
          return row
        }),
      )
      entities.arrange(order)
    })
  }

  /**
   * Runs `action`, whose writes hold only if it returns. Reads inside see them at once; listeners hear of them
   * together, at the end. Transactions nest, and cannot be asynchronous.
   */
  transaction<Result>(action: () => Result): Result {
    checkFunction("transaction's argument", action)
    return this.#entities.transact(() => {
      this.#entities.journal.starts ??= new Map()
      return runSynchronously(action)
    })
  }

  /**
   * Calls `listener` after each write or transaction that changed something, and returns the function that
   * stops it. If a listener throws, the write holds, the others are still called, and the error is then thrown
   * to the writer.
   */
  subscribe(listener: (changes: readonly RegistryChange<Held<T, K>, Key<K>>[]) => void): () => void {
    checkFunction("subscribe's listener", listener)
    return this.#entities.journal.subscribe(listener as Listener)
  }

  /** @internal */
  [inspectKey](): unknown {
    return new Map(this.entries())
  }

  #keyOf(item: unknown): unknown {
    if (!this.#key) {
      checkObject('An entity of a registry with no key', item)
      return item
    }
    const key = this.#key.call(undefined, item as T)
    if (key !== undefined) return key
    throw new ValueError('missing-key', `The entity ${describe(item)} has no key`, {
      advice: 'The key function must not return undefined.',
    })
  }

  /** The row that holds `item`'s key, or a new one that is not yet inserted. */
  #rowFor(item: unknown): Row {
    const { rows } = this.#entities
    const key = this.#keyOf(item)
    const code = rows.hashOf(key)
    return rows.find(key, code) ?? rows.create(this.#key ? snapshot(key) : key, code)
  }

  #existing(key: unknown, action: string): Row {
    const row = this.#entities.rows.find(key)
    if (row) return row
    throw new ValueError(
      'missing-key',
      `Cannot ${action} the entity ${describe(key)}, which is not in the registry`,
      {
        advice: 'Add it first.',
      },
    )
  }

  /** `item` as `row` would hold it. Sharing comes first, so that an unchanged entity is not even copied. */
  #prepare(row: Row, item: unknown): unknown {
    if (!this.#key) return item
    const shared = share(row.item, item)
    return shared === row.item ? shared : share(row.item, freeze(shared))
  }

  /** Whether a row holds frozen data, and not an object that its owner edits in place. */
  #isDraftable(row: Row): boolean {
    return !!this.#key && kindOf(row.item) !== 'identity'
  }

  /** Whether `item` is the very object that `row` holds as it is. Nothing tells if it has changed, so it may have. */
  #mayBeEdited(row: Row, item: unknown): boolean {
    return row.item === item && !this.#isDraftable(row)
  }

  #checkKey(row: Row, item: T): void {
    const key = this.#key!.call(undefined, item)
    if (equals(key, row.key)) return
    throw new ValueError(
      'changed-key',
      `An update changed the key ${describe(row.key)} to ${describe(key)}`,
      {
        advice: 'Delete the entity and add a new one instead.',
      },
    )
  }

  #put(row: Row, item: unknown, isEdited = false): Held<T, K> {
    const { starts } = this.#entities.journal
    if (starts && !starts.has(row)) starts.set(row, row.item)
    // Back where the transaction began, an entity gets its old reference, and so is no change.
    else if (starts && identical(starts.get(row), item)) item = starts.get(row)
    if (isEdited || !row.isPresent || !Object.is(item, row.item)) {
      this.#entities.transact(() => this.#entities.put(row, item, isEdited))
    }
    return item as Held<T, K>
  }
}

function duplicate(row: Row, advice: string): ValueError {
  return new ValueError('duplicate-key', `There is already an entity with the key ${describe(row.key)}`, {
    advice,
  })
}

/** Runs one item's step of `replaceAll`, so that an error names the item's position. */
function at<Result>(position: number, step: () => Result): Result {
  try {
    return step()
  } catch (error) {
    throw within(error, position)
  }
}
