import { ValueError } from '@selfsame/core'
import {
  checkFunction,
  checkIterable,
  inspectKey,
  invalidArgument,
  print,
} from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { seal } from '@selfsame/core/internal/mark'
import { type Persistence, persistenceKey } from '@selfsame/core/internal/parts'
import type { Freezable, FreezableForm, freezableForm } from '../types/freezable.ts'
import { Contents } from './contents.ts'

// Test runners compare and print an unknown class by its own properties. With none, Node's `deepStrictEqual` would
// pass any two maps, and Jest would print every map as empty. So each map shows its entries under this key.
const entriesKey = /* @__PURE__ */ Symbol('entries')
const entriesProperty: PropertyDescriptor = {
  enumerable: true,
  get(this: Iterable<unknown>) {
    return Array.from(this)
  },
}

type FreezableSortedMap<T> =
  T extends SortedMap<infer K, infer V> ? SortedMap<Freezable<K>, Freezable<V>> : never

interface SortedForm extends FreezableForm {
  type: FreezableSortedMap<this['of']>
}

/**
 * A map that cannot change, keyed by any value, in the order of `compare`. Keys and values are deeply frozen.
 * `with` and `without` take O(log n), because each version shares most of its memory with the one before. So do `get`,
 * `has`, `at`, `indexOf` and the start of a `range`.
 *
 * @example
 * ```ts
 * const seats = new SortedMap([[[2, 'B'], 'Bo']]).with([1, 'A'], 'Ann')
 * seats.get([2, 'B']) // => 'Bo'
 * seats.at(0) // => [[1, 'A'], 'Ann']
 * ```
 */
export class SortedMap<K, V> implements ReadonlyMap<K, V> {
  /** For the compiler only. */
  declare readonly [freezableForm]: SortedForm
  readonly #contents: Contents

  /** As with `new Map`, a later entry replaces the value of an equal key. It takes O(n log n), or O(n) if they are sorted. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    if (typeof arguments[1] === 'function') throw takesNoComparator()
    if (entries instanceof Contents) this.#contents = entries
    else {
      checkIterable("SortedMap's entries", entries ?? [])
      this.#contents = Contents.from(entries ?? [])
    }
    Object.defineProperty(this, entriesKey, entriesProperty)
    seal(this, this.#contents.flags)
  }

  /** The number of entries. */
  get size(): number {
    return this.#contents.size
  }

  /** The value under `key`. */
  get(key: K): V | undefined {
    return this.#contents.get(key) as V | undefined
  }

  /** Whether there is an entry under `key`. */
  has(key: K): boolean {
    return this.#contents.has(key)
  }

  /** A map in which `key` has this value. It is this map if the value is unchanged. */
  with(key: K, value: V): SortedMap<K, V> {
    return this.#version(this.#contents.with(key, value))
  }

  /** A map without `key`. It is this map if there is no such key. */
  without(key: K): SortedMap<K, V> {
    return this.#version(this.#contents.without(key))
  }

  /** The entry at an integer position, or `undefined`. A negative position counts from the end. */
  at(position: number): [K, V] | undefined {
    if (!Number.isInteger(position)) throw invalidArgument("at's position", 'an integer', position)
    return this.#contents.at(position < 0 ? position + this.size : position) as [K, V] | undefined
  }

  /** The position of `key`, or -1. */
  indexOf(key: K): number {
    return this.has(key) ? this.#contents.rank(key) : -1
  }

  /**
   * The entries from the key `from` up to, not including, the key `to`. `undefined` is an open end. A bound can be
   * any value, such as the first items of a tuple.
   */
  range(from?: unknown, to?: unknown): Generator<[K, V], undefined> {
    const start = from === undefined ? 0 : this.#contents.rank(from)
    const end = to === undefined ? this.size : this.#contents.rank(to)
    return this.#contents.read(start, end, (key, value) => [key, value])
  }

  /** The entries, in order. */
  entries(): Generator<[K, V], undefined> {
    return this.range()
  }

  /** The keys, in order. */
  keys(): Generator<K, undefined> {
    return this.#contents.read(0, this.size, (key) => key)
  }

  /** The values, in the order of their keys. */
  values(): Generator<V, undefined> {
    return this.#contents.read(0, this.size, (_, value) => value)
  }

  /** Calls `callback` for each entry, in order. */
  forEach(callback: (value: V, key: K, map: SortedMap<K, V>) => void, thisArg?: unknown): void {
    checkFunction("forEach's callback", callback)
    for (const [key, value] of this.range()) callback.call(thisArg, value, key, this)
  }

  [Symbol.iterator](): Generator<[K, V], undefined> {
    return this.range()
  }

  /** The entries as text. */
  toString(): string {
    return print(this)
  }

  get [Symbol.toStringTag](): string {
    return 'SortedMap'
  }

  /** @internal */
  [inspectKey](): unknown {
    // Node prints a map under the name of its class, and adds its tag unless that is the same.
    const Printed = Object.defineProperty(class extends Map<K, V> {}, 'name', { value: 'SortedMap' })
    Object.defineProperty(Printed.prototype, Symbol.toStringTag, { value: 'SortedMap' })
    return new Printed(this)
  }

  /** @internal */
  [rebuildKey](entries: [K, V][]): SortedMap<K, V> {
    return new SortedMap(entries)
  }

  /** @internal */
  get [persistenceKey](): Persistence {
    return SortedMap.#persistence
  }

  static readonly #persistence: Persistence<SortedMap<unknown, unknown>> = {
    name: 'SortedMap',
    flagsOf: (map) => map.#contents.flags,
    sum: (map, termOf, walk) => map.#contents.sum(termOf, walk),
    changes(before, after) {
      // A view has no tree, and that of a map from another copy of Selfsame has nothing in common with ours.
      if (!(#contents in before && #contents in after)) return undefined
      return before.#contents.changesTo(after.#contents)
    },
    apply: (before, after, added) => before.#version(before.#contents.editedInto(after.#contents, added)),
  }

  #version(contents: Contents): SortedMap<K, V> {
    return contents === this.#contents ? this : new SortedMap(contents as never)
  }
}

function takesNoComparator(): ValueError {
  return new ValueError('invalid-argument', 'SortedMap takes no comparator', {
    advice: 'It is in the order of compare(). Use keys that sort as you want.',
  })
}
