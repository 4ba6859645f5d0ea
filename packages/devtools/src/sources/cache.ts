import { hash } from '@selfsame/equality'
import type { Call, Miss } from '../explaining/misses.ts'

interface Memoized {
  stats(): Readonly<Record<'hits' | 'misses' | 'evictions' | 'size', number>>
}

interface Selector {
  recomputations(): number
  dependencyRecomputations(): number
}

/** How many misses are listed, how many earlier calls one is compared with, and how many keys are known again. */
const MOST_MISSES = 100
const MOST_COMPARED = 20
const MOST_KNOWN = 10_000

export function isCached(value: unknown): value is Memoized | Selector {
  if (typeof value !== 'function') return false
  const { stats, recomputations } = value as Partial<Record<keyof Memoized | keyof Selector, unknown>>
  return typeof stats === 'function' || typeof recomputations === 'function'
}

/** A memoised function or selector, and its latest misses. */
export class CacheSource {
  readonly kind = 'cache'
  readonly name: string
  readonly fn: Memoized | Selector
  /** Oldest first. */
  readonly misses: Miss[] = []
  #missCount = 0
  #recent: readonly Call[] | undefined
  /** By the hash of each key that was computed: its `this`, and the count of evictions at the time. */
  readonly #known = new Map<number, { readonly receiver: unknown; readonly evictions: number }>()

  constructor(name: string, fn: Memoized | Selector) {
    this.name = name
    this.fn = fn
  }

  counts(): [label: string, count: number][] {
    const { fn } = this
    if ('stats' in fn) {
      const { hits, misses, evictions, size } = fn.stats()
      return Object.entries({ Hits: hits, Misses: misses, Evictions: evictions, Held: size })
    }
    return Object.entries({
      'Input runs': fn.dependencyRecomputations(),
      Recomputations: fn.recomputations(),
    })
  }

  /** For `memoize`. `held` lists the calls in its cache, which at first may be older than the recording. */
  missed(call: Call, held: () => readonly Call[], cause: 'draft' | 'expired' | undefined): void {
    const { evictions } = (this.fn as Memoized).stats()
    if (!this.#recent) {
      this.#recent = []
      for (const { key, receiver } of held().slice(-MOST_KNOWN)) this.#remember({ key, receiver }, evictions)
    }
    if (cause === 'draft') return this.#add({ type: cause })
    const { key, receiver } = call
    const known = this.#known.get(hash(key))
    if (cause) this.#add({ type: cause, key })
    else if (!known) this.#add({ type: 'new', key, earlier: this.#recent })
    else if (known.receiver !== receiver) this.#add({ type: 'receiver', key })
    else this.#add({ type: evictions > known.evictions ? 'evicted' : 'dropped', key })
    this.#remember(call, evictions)
  }

  /** For `createSelector`. */
  recomputed(previous: readonly unknown[] | undefined, inputs: readonly unknown[]): void {
    this.#add({ type: 'inputs', previous, inputs })
  }

  #add(cause: Miss['cause']): void {
    this.misses.push({ id: ++this.#missCount, at: Date.now(), cause })
    if (this.misses.length > MOST_MISSES) this.misses.shift()
  }

  #remember(call: Call, evictions: number): void {
    const code = hash(call.key)
    this.#recent = [call, ...this.#recent!.slice(0, MOST_COMPARED - 1)]
    this.#known.delete(code)
    this.#known.set(code, { receiver: call.receiver, evictions })
    if (this.#known.size > MOST_KNOWN) this.#known.delete(this.#known.keys().next().value!)
  }
}
