// Turns the hooks' calls into entries. The outermost turn or transaction opens one. If an inspected source has
// changed by the time that it closes, it joins the timeline. Nothing is compared here: that waits for the panel.

import type { Inspector } from '@selfsame/core/internal/realm'
import type { CacheSource } from '../sources/cache.ts'
import type { DerivedSource } from '../sources/derived.ts'
import { peek } from '../sources/read.ts'
import type { Recording, Source, StateSource } from '../sources/types.ts'
import { Components } from './components.ts'
import { Entry } from './entry.ts'
import { captureStack, nameOfFunction } from './names.ts'
import type { Timeline } from './timeline.ts'

type AnyFunction = (...args: never[]) => unknown

/** What the recorder reads and writes. */
export interface Log {
  readonly sources: readonly Source[]
  readonly timeline: Timeline
  readonly isPaused: boolean
  /** Rises whenever there is something new to show. */
  version: number
}

export class Recorder implements Inspector, Recording {
  readonly #log: Log
  readonly #components: Components
  #depth = 0
  #entry: Entry | undefined
  #openedAt = 0
  /** When a store's write began its recipe, which is before its turn opens. */
  #recipeAt: number | undefined
  readonly #touched = new Set<StateSource>()
  readonly #derivedBefore = new Map<DerivedSource, unknown>()

  constructor(log: Log) {
    this.#log = log
    this.#components = new Components(log.timeline)
  }

  turn(step: 1 | -1): void {
    // A turn that was under way when the recording began ends without having opened.
    if (this.#depth + step < 0) return
    if (step === -1 && this.#depth === 1) this.#close()
    this.#depth += step
    if (step === 1 && this.#depth === 1) this.#open()
  }

  span<Result>(action: () => Result): Result {
    this.turn(1)
    try {
      return action()
    } finally {
      this.turn(-1)
    }
  }

  writing(): void {
    // Inside a batch, this shows that the time of the last recipe is not this entry's.
    this.#recipeAt = this.#depth ? undefined : performance.now()
  }

  wrote(root: object): void {
    this.#openedAt = this.#recipeAt ?? this.#openedAt
    this.#recipeAt = undefined
    for (const source of this.#log.sources) {
      if (source.kind === 'state' && source.root === root) this.touch(source)
    }
  }

  touch(source: StateSource): void {
    this.#touched.add(source)
    this.#entry?.addStack(captureStack)
  }

  ran(previous: unknown, next: unknown, fn?: AnyFunction, get?: AnyFunction): void {
    const entry = this.#entry
    const isPath = get && !fn
    if (!entry || isPath) return
    if (Object.is(previous, next)) entry.idleRuns++
    else if (fn && !this.#isInspected(get)) {
      entry.addWake({ kind: 'derived', name: nameOfFunction(fn), values: [previous, next] })
    }
  }

  heard(listener: AnyFunction, ...values: [] | [unknown, unknown]): void {
    const name = nameOfFunction(listener)
    this.#entry?.addWake({ kind: 'listener', name, values: values.length ? values : undefined })
  }

  notified(reader: object): void {
    if (this.#entry) this.#components.notified(reader, this.#entry)
  }

  read(reader: object, previous: unknown, next: unknown, instance?: object | null): void {
    if (this.#components.read(reader, previous, next, instance)) this.#log.version++
  }

  missed(...[fn, key, receiver, held, isStale, hasDraft]: Parameters<Inspector['missed']>): void {
    const expired = isStale ? 'expired' : undefined
    for (const cache of this.#cachesOf(fn))
      cache.missed({ key, receiver }, () => held.sorted(), hasDraft ? 'draft' : expired)
  }

  recomputed(
    selector: AnyFunction,
    previous: readonly unknown[] | undefined,
    inputs: readonly unknown[],
  ): void {
    for (const cache of this.#cachesOf(selector)) cache.recomputed(previous, inputs)
  }

  #cachesOf(fn: object): CacheSource[] {
    if (this.#log.isPaused) return []
    return this.#log.sources.filter(
      (source): source is CacheSource => source.kind === 'cache' && source.fn === fn,
    )
  }

  #isInspected(get: AnyFunction | undefined): boolean {
    return this.#log.sources.some(
      (source) => source.kind === 'derived' && source.readable.get === get && this.#derivedBefore.has(source),
    )
  }

  #open(): void {
    if (this.#log.isPaused) return
    for (const source of this.#log.sources) {
      if (source.kind === 'derived' && source.isWatched)
        this.#derivedBefore.set(source, peek(source.readable))
    }
    this.#entry = new Entry()
    this.#openedAt = performance.now()
  }

  #close(): void {
    const entry = this.#entry
    const duration = performance.now() - this.#openedAt
    const hasDerivedChanged = !!entry && this.#readDerived(entry)
    this.#entry = undefined
    for (const source of this.#touched) {
      const write = source.take()
      if (write && this.#log.sources.includes(source)) entry?.writes.set(source, write)
    }
    this.#touched.clear()
    this.#derivedBefore.clear()
    if (!entry || !(entry.writes.size || hasDerivedChanged)) return
    if (!entry.stacks.size) entry.addStack(captureStack)
    entry.duration = duration
    this.#log.timeline.add(entry)
    this.#log.version++
  }

  /** Adds the inspected derived values to an entry, and says whether any has changed. */
  #readDerived(entry: Entry): boolean {
    let hasChanged = false
    for (const [source, before] of this.#derivedBefore) {
      if (!this.#log.sources.includes(source)) continue
      const after = peek(source.readable)
      entry.derived.set(source, after)
      if (Object.is(before, after)) continue
      // Ahead of those without a name, and listed however many they are.
      entry.wakes.unshift({ kind: 'derived', name: source.name, values: [before, after] })
      entry.wakeCounts.derived++
      hasChanged = true
    }
    return hasChanged
  }
}
