import type { DerivedSource } from '../sources/derived.ts'
import type { StateSource, Write } from '../sources/types.ts'

/** Something that a write woke. */
export interface Wake {
  readonly kind: 'component' | 'derived' | 'listener'
  /** Its name, or for a React component the call stack of its render, from which the name is found. */
  readonly name: string | { readonly stack: string }
  /** An effect and a registry's listener have no value. */
  readonly values: readonly [before: unknown, after: unknown] | undefined
  /** Whether other writes came before it took its value, so that the change may be theirs too. */
  readonly isShared?: boolean
}

/** How many of each kind of wake one entry lists, and how many call stacks. */
const MOST_WAKES = 100
const MOST_STACKS = 8

/** A write, batch or transaction, with all that was written in answer to it. */
export class Entry {
  /** Its number in the timeline, once it is there. */
  id = 0
  readonly at: number = Date.now()
  /** In milliseconds, from its recipe to its last listener. */
  duration = 0
  /** Whether it only marks where the recording was paused. */
  isPause = false
  readonly writes: Map<StateSource, Write> = new Map()
  /** The value that it left each inspected derived value with, of those that were being watched. */
  readonly derived: Map<DerivedSource, unknown> = new Map()
  readonly stacks: Set<string> = new Set()
  readonly wakes: Wake[] = []
  /** Counts those that are not listed too. */
  readonly wakeCounts: Record<Wake['kind'], number> = { component: 0, derived: 0, listener: 0 }
  /** How many selectors ran, only to give what they gave before. */
  idleRuns = 0
  #stacksTaken = 0

  get weight(): number {
    return Array.from(this.writes.values()).reduce((sum, write) => sum + write.weight, 0)
  }

  addStack(capture: () => string): void {
    if (this.#stacksTaken++ < MOST_STACKS) this.stacks.add(capture())
  }

  addWake(wake: Wake): void {
    if (this.wakeCounts[wake.kind]++ < MOST_WAKES) this.wakes.push(wake)
  }
}
