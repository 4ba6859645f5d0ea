import { hash, share } from '@selfsame/equality'
import { WeakTable, identical } from '@selfsame/equality/internal'
import { type Memoized, memoize } from '@selfsame/memo'

/** What a selector remembers for one list of extra arguments. */
export interface Slot {
  /** The result for each state that is still alive. One selector may serve several stores in turn. */
  readonly results: WeakMap<object, readonly [unknown]>
  inputs: unknown[] | undefined
  result: unknown
}

export function emptySlot(): Slot {
  return { results: new WeakMap(), inputs: undefined, result: undefined }
}

/** A selector's slots, by the value of its extra arguments. */
export class ResultCache {
  readonly find: Memoized<(...args: unknown[]) => Slot>
  /** The results that somebody still holds, kept once there have been more slots than fit. */
  #inUse: WeakTable<object> | undefined

  constructor(maxSize: number | undefined) {
    this.find = memoize(emptySlot, { maxSize })
  }

  /**
   * `result`, shared with `previous`. React renders for ever if a selector keeps giving new references, as it
   * would with more mounted rows than slots. So past that point, results in use are found again by value.
   */
  settle(previous: unknown, result: unknown): unknown {
    const shared = shareIfAlive(previous, result)
    if (shared === previous || typeof shared !== 'object' || !shared) return shared
    if (!this.find.stats().evictions || typeof WeakRef !== 'function') return shared
    this.#inUse ??= new WeakTable((used) => used, identicalIfAlive)
    const code = hash(shared)
    return this.#inUse.find(shared, code) ?? this.#inUse.add(shared, code)
  }

  clear(): void {
    this.find.clear()
    this.#inUse = undefined
  }
}

// Only the surface of a value is searched for drafts. One that lay deeper may have been kept, and throws when it is
// read after its recipe. That must cost a cache miss, and not the selector.

/** `share`, unless `previous` can no longer be read. */
export function shareIfAlive(previous: unknown, next: unknown): unknown {
  try {
    return share(previous, next)
  } catch {
    return next
  }
}

/** `identical`, unless `previous` can no longer be read. */
export function identicalIfAlive(previous: unknown, next: unknown): boolean {
  try {
    return identical(previous, next)
  } catch {
    return false
  }
}
