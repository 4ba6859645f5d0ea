import { checkFunction } from '@selfsame/core/internal/checks'
import { hash } from '@selfsame/equality'
import { KeyIndex, type Keying } from './key-index.ts'
import type { Freezable } from '../types/freezable.ts'

/** A `Map` that looks keys up by value: what `FrozenMap`, `ValueMap` and a map's draft have in common. */
export class KeyedMap<K, V> extends Map<K, V> {
  #index: KeyIndex

  /** `source` is a map with the same keying to start as a copy of. Its keys are not hashed again. */
  constructor(keying: Keying, source?: ReadonlyMap<K, V>) {
    super()
    this.#index = new KeyIndex(keying)
    if (!source) return
    if (#index in source) {
      this.#index.copyFrom(source.#index)
      source.forEach((value, key) => super.set(key, value))
    } else source.forEach((value, key) => super.set(this.#index.claim(key, value) as K, value))
  }

  /** Like `Map.groupBy`, with keys that count by value. */
  static groupBy<K, T>(items: Iterable<T>, by: (item: T, index: number) => K): Map<K, T[]> {
    const groups = new KeyedMap<K, T[]>({ lock: (key) => key })
    let index = 0
    for (const item of items) groups.getOrInsert(by(item, index++), []).push(item)
    return new (this as unknown as new (entries: unknown) => Map<K, T[]>)(groups)
  }

  // A key may be given in any read-only form. The plain signature comes last, since types are inferred from that one.
  override get(key: K | Freezable<K>): V | undefined
  override get(key: K): V | undefined
  override get(key: K): V | undefined {
    const index = this.#index
    if (index.by) return super.get(index.lookUp(key) as K)
    return typeof key === 'object' ? (index.get(key, hash(key)) as V | undefined) : super.get(key)
  }

  override has(key: K | Freezable<K>): boolean
  override has(key: K): boolean
  override has(key: K): boolean {
    return super.has(this.#index.lookUp(key) as K)
  }

  override set(key: K | Freezable<K>, value: V): this
  override set(key: K, value: V): this
  override set(key: K, value: V): this {
    return super.set(this.#index.claim(key, value) as K, value)
  }

  override delete(key: K | Freezable<K>): boolean
  override delete(key: K): boolean
  override delete(key: K): boolean {
    return super.delete(this.#index.lookUp(key, true) as K)
  }

  override clear(): void {
    this.#index = new KeyIndex(this.#index)
    super.clear()
  }

  // These go through the public methods, so that they also work when `this` is Vue's proxy.

  /** The value under `key`, which is first set to `value` if there is none. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value)
  }

  /** The value under `key`, which is first set to what `create` returns if there is none. */
  getOrInsertComputed(key: K, create: (key: K) => V): V {
    checkFunction("getOrInsertComputed's callback", create)
    const found = this.get(key)
    if (found !== undefined || this.has(key)) return found as V
    // A map has no key -0, and the callback is given the key that will be stored.
    const stored = (key === 0 ? 0 : key) as K
    return this.set(stored, create(stored)).get(stored) as V
  }
}
