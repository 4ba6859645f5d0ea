import {
  checkFunction,
  checkIterable,
  checkObject,
  checkOptions,
  inspectKey,
} from '@selfsame/core/internal/checks'
import type { Recipe } from '@selfsame/records'
import { showContents } from '../show-contents.ts'
import { Entities } from './entities.ts'
import { type Listener, runSynchronously } from './journal.ts'
import { entitiesKey } from './model.ts'
import type { Given, Held, IndexDefinitions, IndexKey, Key, RegistryChange, RegistryReads } from './types.ts'
import { Writer } from './writer.ts'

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
  readonly #entities: Entities
  readonly #writer: Writer

  /** A registry of frozen data. `key` gives an entity's key, which may be any value. */
  constructor(options: { readonly key: (item: T) => K; readonly indexes?: Indexes })
  /** A registry of objects that are held as they are, each its own key. */
  constructor(options?: { readonly key?: undefined; readonly indexes?: Indexes & IndexDefinitions<T> })
  constructor(options: { readonly key?: ((item: T) => K) | undefined; readonly indexes?: object } = {}) {
    checkOptions('Registry', options, ['key', 'indexes'])
    const { key, indexes = {} } = options
    if (key !== undefined) checkFunction("Registry's key", key)
    checkObject("Registry's indexes", indexes)
    this.#entities = new Entities(key as Entities['key'], indexes)
    this.#writer = new Writer(this.#entities)
    // Hidden, and fixed so that Vue's `reactive` leaves the registry alone: its proxy cannot read private fields.
    Object.defineProperties(this, { [entitiesKey]: { value: this.#entities }, __v_skip: { value: true } })
    showContents(this)
  }

  /** How many entities there are. */
  get size(): number {
    return this.#entities.rows.size
  }

  /** The entity under a key. Keys count by value, so `[origin, month]` works. */
  get(key: Key<K>): Held<T, K> | undefined {
    return this.#entities.rows.find(key)?.item as Held<T, K> | undefined
  }

  /** Whether there is an entity under a key. */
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

  /** The keys, in the registry's order. */
  *keys(): IterableIterator<Key<K>> {
    for (const row of this.#entities.rows) yield row.key as Key<K>
  }

  /** The entities, in the registry's order. */
  *values(): IterableIterator<Held<T, K>> {
    for (const row of this.#entities.rows) yield row.item as Held<T, K>
  }

  /** Each key with its entity, in the registry's order. */
  *entries(): IterableIterator<[Key<K>, Held<T, K>]> {
    for (const row of this.#entities.rows) yield [row.key as Key<K>, row.item as Held<T, K>]
  }

  /** The entities, in the order they were added or last given to `replaceAll`. */
  [Symbol.iterator](): IterableIterator<Held<T, K>> {
    return this.values()
  }

  /** Inserts an entity, and returns it as it is held. Throws if its key is taken. */
  add(item: Given<T, K>): Held<T, K> {
    return this.#writer.add(item) as Held<T, K>
  }

  /** Inserts or replaces an entity, and returns it as it is held. Unchanged parts keep their references. */
  set(item: Given<T, K>): Held<T, K> {
    return this.#writer.set(item) as Held<T, K>
  }

  /** Edits a draft of an entity, and returns the result. Throws if there is none, or if the key would change. */
  update(key: Key<K>, recipe: Recipe<T>): Held<T, K> {
    checkFunction("update's recipe", recipe)
    return this.#writer.update(key, recipe as Recipe<unknown>) as Held<T, K>
  }

  /** Files an object that is held as it is under its present index keys, after it has been edited. */
  reindex(item: T): void {
    this.#writer.reindex(item)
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
    const list = Array.from(items)
    this.#entities.transact(() => this.#writer.replaceAll(list))
  }

  /**
   * Runs `action`, whose writes hold only if it returns. Reads inside see them at once; listeners hear of them
   * together, at the end. Transactions nest, and cannot be asynchronous. With `deferUnique`, unique indexes are
   * checked when `action` returns and not at each write, so that two entities can swap their keys.
   */
  transaction<Result>(
    action: () => Result,
    options: { readonly deferUnique?: boolean | undefined } = {},
  ): Result {
    checkFunction("transaction's argument", action)
    checkOptions('transaction', options, ['deferUnique'])
    return this.#entities.transact(() => {
      this.#entities.journal.starts ??= new Map()
      const run = (): Result => runSynchronously(action)
      return options.deferUnique ? this.#entities.deferUnique(run) : run()
    })
  }

  /**
   * Calls `listener` after each write or transaction that changed something, and returns the function that
   * stops it. If a listener throws, the write holds, the others are still called, and the error is then thrown
   * to the writer; several come as an `AggregateError`.
   */
  subscribe(listener: (changes: readonly RegistryChange<Held<T, K>, Key<K>>[]) => void): () => void {
    checkFunction("subscribe's listener", listener)
    return this.#entities.journal.subscribe(listener as Listener)
  }

  /** @internal */
  [inspectKey](): unknown {
    return new Map(this.entries())
  }
}
