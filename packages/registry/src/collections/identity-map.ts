import { checkFunction, checkIterable, checkObject, inspectKey } from '@selfsame/core/internal/checks'
import { weakRef } from '@selfsame/core/internal/realm'
import { showContents } from '../show-contents.ts'

/**
 * A side table keyed by object identity. Like a `WeakMap`, it does not keep its keys alive, but it can be
 * iterated and counted. A key that it has just been given, or has yielded, lives until the current job ends.
 */
export class IdentityMap<K extends object, V> implements Iterable<[K, V]> {
  #cells = new WeakMap<K, { readonly reference: WeakRef<K>; value: V }>()
  readonly #references = new Set<WeakRef<K>>()
  readonly #cleanup =
    typeof FinalizationRegistry === 'function'
      ? new FinalizationRegistry<WeakRef<K>>((reference) => this.#references.delete(reference))
      : undefined

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    showContents(this)
    checkIterable("IdentityMap's entries", entries ?? [])
    for (const entry of entries ?? []) {
      checkObject("IdentityMap's entry", entry)
      this.set(entry[0], entry[1])
    }
  }

  /** How many entries there are. One whose key was collected stops counting a moment later. */
  get size(): number {
    // Where nothing tells of collected keys, only a walk finds them.
    return this.#cleanup ? this.#references.size : Array.from(this.keys()).length
  }

  get(key: K): V | undefined {
    return this.#cells.get(key)?.value
  }

  has(key: K): boolean {
    return this.#cells.has(key)
  }

  set(key: K, value: V): this {
    checkObject("IdentityMap's key", key)
    const cell = this.#cells.get(key)
    if (cell) cell.value = value
    else {
      const reference = weakRef(key)
      this.#cells.set(key, { reference, value })
      this.#references.add(reference)
      this.#cleanup?.register(key, reference, reference)
    }
    return this
  }

  /** The value under `key`, which is first set to `value` if there is none. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value)
  }

  /** The value under `key`, which is first set to what `create` returns if there is none. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkObject("IdentityMap's key", key)
    checkFunction("getOrInsertComputed's callback", create)
    if (!this.has(key)) this.set(key, create(key))
    return this.get(key) as V
  }

  delete(key: K): boolean {
    const cell = this.#cells.get(key)
    if (!cell) return false
    this.#references.delete(cell.reference)
    this.#cleanup?.unregister(cell.reference)
    return this.#cells.delete(key)
  }

  clear(): void {
    for (const reference of this.#references) this.#cleanup?.unregister(reference)
    this.#references.clear()
    this.#cells = new WeakMap()
  }

  *keys(): IterableIterator<K> {
    for (const reference of this.#references) {
      const key = reference.deref()
      if (key) yield key
      else this.#references.delete(reference)
    }
  }

  *values(): IterableIterator<V> {
    for (const key of this.keys()) yield this.get(key) as V
  }

  *entries(): IterableIterator<[K, V]> {
    for (const key of this.keys()) yield [key, this.get(key) as V]
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return this.entries()
  }

  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) callback.call(thisArg, value, key, this)
  }

  /** @internal */
  [inspectKey](): unknown {
    return new Map(this.entries())
  }
}
