import { checkFunction } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { identical } from '@selfsame/equality/internal'
import { keepKey } from '@selfsame/registry/internal'
import { isOwned } from './derived-sharing.ts'
import { type SignalOptions, effect, untracked } from './engine.ts'

/** Something with a current value that can be watched. It follows Svelte's store contract. */
export interface Readable<T> {
  /** The current value. Reading it inside `computed` or `effect` makes it a dependency. */
  get(this: void): T
  /** Calls `listener` at once and after each change, and returns the function that stops it. */
  subscribe(this: void, listener: (value: T) => void): () => void
}

/** Holds a family's member in that family for as long as something watches it. */
export class Keeper implements SignalOptions<unknown> {
  #member: object | undefined
  #families: Set<object>[] | undefined
  #isWatched = false

  readonly watched = (): void => this.#update(true)
  readonly unwatched = (): void => this.#update(false)

  keep(member: object, family: Set<object>): void {
    this.#member = member
    this.#families ??= []
    this.#families.push(family)
    this.#update(this.#isWatched)
  }

  #update(isWatched: boolean): void {
    this.#isWatched = isWatched
    for (const family of this.#families ?? []) {
      if (isWatched) family.add(this.#member!)
      else family.delete(this.#member!)
    }
  }
}

/**
 * A readable on our graph. It is a class so that it counts by identity, and its members are closures so that
 * they work unbound, and behind Vue's proxies.
 */
export class Source<T> implements Readable<T> {
  declare readonly get: () => T
  declare readonly subscribe: (listener: (value: T) => void) => () => void
  declare readonly [keepKey]: (family: Set<object>) => void

  /** `isUnchanged` says whether a listener that heard `previous` need not hear of `next`. */
  constructor(get: () => T, keeper: Keeper, isUnchanged: Comparison = isIdentical) {
    this.get = get
    this.subscribe = (listener) => subscribeTo(get, listener, isUnchanged)
    this[keepKey] = (family) => keeper.keep(this, family)
  }
}

type Comparison = (previous: unknown, next: unknown) => boolean

function isIdentical(previous: unknown, next: unknown): boolean {
  return identical(previous, next, isOwned)
}

function subscribeTo<T>(get: () => T, listener: (value: T) => void, isUnchanged: Comparison): () => void {
  checkFunction("subscribe's listener", listener)
  let hasHeard = false
  let heard: T
  return effect(() => {
    const value = get()
    // The graph also wakes us for a value that came back to what it was, within a batch or after an error.
    if (hasHeard && isUnchanged(heard, value)) return
    shared.inspector?.heard(listener, heard, value)
    hasHeard = true
    heard = value
    untracked(() => listener(value))
  })
}
