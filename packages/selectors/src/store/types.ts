import type { Draft, Freezable, Frozen } from '@selfsame/records'
import type { Returned } from '@selfsame/records/internal'
import type { Readable } from '../graph/source.ts'

type Key<T> =
  T extends ReadonlyMap<infer K, unknown>
    ? Freezable<K>
    : T extends readonly unknown[]
      ? number
      : T extends object
        ? keyof T
        : never

// A map's entry, a list's item and a part of something optional may all be missing.
type Part<T, K> =
  T extends ReadonlyMap<unknown, infer V>
    ? V | undefined
    : K extends keyof T
      ? T[K] | (T extends readonly unknown[] ? (number extends T['length'] ? undefined : never) : never)
      : undefined

type Part2<T, A, B> = Part<Part<T, A>, B>
type Part3<T, A, B, C> = Part<Part2<T, A, B>, C>
type Part4<T, A, B, C, D> = Part<Part3<T, A, B, C>, D>

/** Frozen state that can be read, watched and replaced: a whole store, or one path in it. */
export interface Store<T> extends Readable<Frozen<T>> {
  /** Replaces the state with a frozen copy of `next` that keeps every unchanged part. */
  set(this: void, next: T | Frozen<T> | Freezable<T>): void
  /** Replaces the state with the result of editing a draft of it. If the recipe throws, nothing changes. */
  update(this: void, recipe: (draft: Draft<T>) => Returned<T>): void
  /**
   * For a path: removes its key from the object or map, or its item from the list, whose later items move up.
   * A record's field gets its default. A missing key is no change. A whole store throws.
   */
  delete(this: void): void
  /** A value derived from the state, as by `computed`. */
  select<Selected>(this: void, selector: (state: Frozen<T>) => Selected): Readable<Selected>
  /**
   * The part of the state at a path, as a store that notifies only when that part changes. It is typed for five keys;
   * chain calls to go deeper. A missing part reads as `undefined`, and a write below one throws `missing-key`.
   */
  at<const A extends Key<T>>(this: void, a: A): Store<Part<T, A>>
  at<const A extends Key<T>, const B extends Key<Part<T, A>>>(this: void, a: A, b: B): Store<Part2<T, A, B>>
  at<const A extends Key<T>, const B extends Key<Part<T, A>>, const C extends Key<Part2<T, A, B>>>(
    this: void,
    a: A,
    b: B,
    c: C,
  ): Store<Part3<T, A, B, C>>
  at<
    const A extends Key<T>,
    const B extends Key<Part<T, A>>,
    const C extends Key<Part2<T, A, B>>,
    const D extends Key<Part3<T, A, B, C>>,
  >(
    this: void,
    a: A,
    b: B,
    c: C,
    d: D,
  ): Store<Part4<T, A, B, C, D>>
  at<
    const A extends Key<T>,
    const B extends Key<Part<T, A>>,
    const C extends Key<Part2<T, A, B>>,
    const D extends Key<Part3<T, A, B, C>>,
    const E extends Key<Part4<T, A, B, C, D>>,
  >(
    this: void,
    a: A,
    b: B,
    c: C,
    d: D,
    e: E,
  ): Store<Part<Part4<T, A, B, C, D>, E>>
}
