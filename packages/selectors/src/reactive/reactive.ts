// A registry knows nothing of the graph. It tells one observer of each row and bucket that a write touches, and of
// the same again when the write is undone. That observer is installed here. It looks for a cell under the row's or
// bucket's key and marks it as changed, so a write costs the same however many other keys are being read. Cells
// are made by the first read, and are held weakly unless something watches them.

import { invalidArgument } from '@selfsame/core/internal/checks'
import { hash } from '@selfsame/equality'
import { WeakTable, snapshot } from '@selfsame/records/internal'
import type { Registry, RegistryReads } from '@selfsame/registry'
import {
  type Entities,
  type IndexDefinitions,
  type Observer,
  entitiesKey,
  listOf,
} from '@selfsame/registry/internal'
import { asTransaction, noteEdit } from './activity.ts'
import { Cell } from './cells.ts'
import { Followers } from './followers.ts'
import { write } from '../graph/cycles.ts'
import { batch, untracked } from '../graph/effects.ts'
import { signal } from '../graph/engine.ts'
import { markOwned } from '../graph/derived-sharing.ts'

/** A registry's observer. What it serves is kept on it, so that another copy of Selfsame finds the same. */
interface View extends Observer {
  readonly reads: object
  readonly followers: Followers
}

/**
 * A registry's reads, tracked per key and per index bucket, so that a write wakes only its own readers. Read
 * through the result inside `computed`, `effect` or a selector, and write to the registry itself.
 *
 * @example
 * ```ts
 * const users = new Registry({ key: (user: { id: number; name: string }) => user.id })
 * const name = computed(() => reactive(users).get(1)?.name)
 * users.add({ id: 1, name: 'Ann' })
 * name.get() // => 'Ann'
 * ```
 */
export function reactive<T, K, Indexes extends IndexDefinitions<T>>(
  registry: Registry<T, K, Indexes>,
): RegistryReads<T, K, Indexes> {
  return viewOf("reactive's argument", registry).reads as RegistryReads<T, K, Indexes>
}

/** The way to hear of each row that a registry writes. `subject` names the argument, if it is no registry. */
export function followersOf(subject: string, registry: unknown): Followers {
  return viewOf(subject, registry).followers
}

function viewOf(subject: string, registry: unknown): View {
  const entities = (registry as { [entitiesKey]?: Entities } | undefined)?.[entitiesKey]
  if (!entities) throw invalidArgument(subject, 'a Registry', registry)
  entities.observer ??= ReactiveRegistry.observe(entities)
  return entities.observer as View
}

type Cells<T> = WeakTable<Cell<T>>

class ReactiveRegistry {
  readonly #entities: Entities
  readonly #watched = new Set<object>()
  /** By key. Objects that are their own keys go by identity, in the second table. */
  readonly #rows: Cells<unknown> = new WeakTable((cell) => cell.key)
  readonly #objects = new WeakMap<object, Cell<unknown>>()
  readonly #buckets = new Map<string, Cells<readonly unknown[]>>()
  readonly #size: Cell<number>
  readonly #keys: Cell<readonly unknown[]>
  readonly #values: Cell<readonly unknown[]>

  private constructor(entities: Entities) {
    const { rows } = entities
    const list = (part: 'key' | 'item'): Cell<readonly unknown[]> =>
      new Cell<readonly unknown[]>(
        part,
        (previous) =>
          this.#own(
            listOf(
              Array.from(rows, (row) => row[part]),
              previous,
            ),
          ),
        this.#watched,
      )
    this.#entities = entities
    this.#size = new Cell('size', () => rows.size, this.#watched)
    this.#keys = list('key')
    this.#values = list('item')
    // Vue's `reactive` must leave this alone, since its proxy cannot read private fields.
    Object.defineProperty(this, '__v_skip', { value: true })
  }

  static observe(entities: Entities): View {
    const reads = new ReactiveRegistry(entities)
    const followers = new Followers(entities)
    const probe = signal(0)
    return {
      reads,
      followers,
      // The engine refuses writes once effects have looped for too long. That must show before anything changes.
      batch: (action) =>
        batch(() => {
          write(probe, probe.peek() + 1)
          return asTransaction(action)
        }),
      publish: untracked,
      order(isReorder) {
        reads.#size.touch(false)
        reads.#keys.touch(false)
        reads.#values.touch(false)
        if (isReorder) followers.noteReorder()
      },
      row(row, isEdited) {
        if (isEdited) noteEdit(row.item as object)
        const { key, hash: code } = row
        const cell = entities.rows.byIdentity
          ? reads.#objects.get(key as object)
          : reads.#rows.find(key, code)
        cell?.touch(isEdited)
        reads.#values.touch(isEdited)
        followers.noteRow(row)
      },
      bucket(bucket, row) {
        reads.#buckets.get(bucket.index.name)?.find(bucket.key, bucket.hash)?.touch(false)
        followers.noteBucket(bucket, row)
      },
    }
  }

  get size(): number {
    return this.#size.get()
  }

  get(key: unknown): unknown {
    return this.#row(key)?.get()
  }

  has(key: unknown): boolean {
    return !!this.#row(key)?.has()
  }

  where(name: string, key: unknown): readonly unknown[] {
    let cells = this.#buckets.get(this.#entities.index(name).name)
    if (!cells) {
      cells = new WeakTable((cell) => cell.key)
      this.#buckets.set(name, cells)
    }
    return this.#cellIn(cells, key, (frozenKey) => this.#own(this.#entities.where(name, frozenKey))).get()
  }

  keys(): IterableIterator<unknown> {
    return this.#keys.get().values()
  }

  values(): IterableIterator<unknown> {
    return this.#values.get().values()
  }

  entries(): IterableIterator<[unknown, unknown]> {
    const values = this.#values.get()
    return this.#keys
      .get()
      .map((key, position): [unknown, unknown] => [key, values[position]])
      .values()
  }

  [Symbol.iterator](): IterableIterator<unknown> {
    return this.values()
  }

  #row(key: unknown): Cell<unknown> | undefined {
    const { rows } = this.#entities
    if (!rows.byIdentity) return this.#cellIn(this.#rows, key, this.#readRow)
    if (Object(key) !== key) return undefined
    const object = key as object
    if (!this.#objects.has(object)) {
      this.#objects.set(object, new Cell(key, () => this.#own([this.#readRow(key)])[0], this.#watched))
    }
    return this.#objects.get(object)
  }

  /** Keeps derived values from copying or swapping objects that are held as they are, or a list of them. */
  #own(items: readonly unknown[]): readonly unknown[] {
    if (!this.#entities.rows.byIdentity) return items
    markOwned(items)
    for (const item of items) if (item) markOwned(item)
    return items
  }

  readonly #readRow = (key: unknown): unknown => this.#entities.rows.find(key)?.item

  #cellIn<T>(cells: Cells<T>, key: unknown, read: (key: unknown) => T): Cell<T> {
    const code = hash(key)
    const found = cells.find(key, code)
    if (found) return found
    const frozenKey = snapshot(key)
    return cells.add(new Cell(frozenKey, () => read(frozenKey), this.#watched), code)
  }
}
