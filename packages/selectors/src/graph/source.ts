import { checkFunction } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { keepKey } from '@selfsame/registry/internal'
import { isOwned } from './derived-sharing.ts'
import { batch, disposable, effect, untracked } from './engine.ts'
import type { Feed } from './feed.ts'
import type { Keeper } from './keeper.ts'
import { isUnchanged } from './last-change.ts'

/** Something with a current value that can be watched. It follows Svelte's store contract. */
export interface Readable<T> {
  /** The current value. Reading it inside `computed` or `effect` makes it a dependency. */
  get(this: void): T
  /** Calls `listener` at once and after each change, and returns the function that stops it. */
  subscribe(this: void, listener: (value: T) => void): () => void
}

/** The key of the function that gives a source's feed, if it has one. */
export const feedKey: unique symbol = Symbol()

/**
 * A readable on our graph. It is a class so that it counts by identity, and its members are closures so that
 * they work unbound, and behind Vue's proxies.
 */
export class Source<T> implements Readable<T> {
  declare readonly get: () => T
  declare readonly subscribe: (listener: (value: T) => void) => () => void
  declare readonly [keepKey]: (family: Set<object>) => void
  declare readonly [feedKey]: () => Feed<T> | undefined

  constructor(get: () => T, keeper: Pick<Keeper, 'keep'>, feedOf: () => Feed<T> | undefined = noFeed) {
    this.get = get
    this.subscribe = (listener) => subscribeTo(get, listener, feedOf())
    this[keepKey] = (family) => keeper.keep(this, family)
    this[feedKey] = feedOf
  }
}

function noFeed(): undefined {
  return undefined
}

function subscribeTo<T>(get: () => T, listener: (value: T) => void, feed: Feed<T> | undefined): () => void {
  checkFunction("subscribe's listener", listener)
  let hasHeard = false
  let heard: T

  function check(): void {
    const value = get()
    // We are also woken for a value that came back to what it was, within a batch or after an error.
    if (hasHeard && isUnchanged(heard, value, isOwned)) return
    shared.inspector?.heard(listener, heard, value)
    hasHeard = true
    heard = value
    untracked(() => listener(value))
  }

  if (!feed) return effect(check)
  const leave = feed.join({ check }, true)
  // As in an effect's first run: what the listener writes is announced after it, and an error ends the subscription.
  try {
    batch(() => untracked(check))
  } catch (error) {
    leave()
    throw error
  }
  return disposable(leave)
}
