import { hash, share } from '@selfsame/equality'
import { identical } from '@selfsame/equality/internal'
import { memoize } from '@selfsame/memo'
import { WeakTable } from '@selfsame/records/internal'
import type { SelectorOptions } from './types.ts'

/** What a selector remembers for one list of extra arguments. */
export interface Memory {
  /** The result for each state that is still alive. One selector may serve several stores in turn. */
  readonly results: WeakMap<object, readonly [unknown]>
  inputs: unknown[] | undefined
  result: unknown
}

/** A selector's memories, by the value of its extra arguments. */
export class Memories {
  readonly find: ((...args: unknown[]) => Memory) & { stats(): { evictions: number } }
  /** The results that somebody still holds, kept once there have been more memories than fit. */
  #held: WeakTable<object> | undefined

  constructor(options: SelectorOptions | undefined) {
    this.find = memoize((..._args: unknown[]) => blank(), { maxSize: options?.maxSize })
  }

  /**
   * `result`, shared with `previous`. React renders for ever if a selector keeps giving new references, as it
   * would with more mounted rows than memories. So past that point, results in use are found again by value.
   */
  settle(previous: unknown, result: unknown): unknown {
    const shared = share(previous, result)
    if (shared === previous || typeof shared !== 'object' || !shared || !this.find.stats().evictions)
      return shared
    const code = hash(shared)
    const twin = (this.#held ??= new WeakTable((held) => held, identical)).find(shared, code)
    return twin ?? this.#held.add(shared, code)
  }
}

export function blank(): Memory {
  return { results: new WeakMap(), inputs: undefined, result: undefined }
}
