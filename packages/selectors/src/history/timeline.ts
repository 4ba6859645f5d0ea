// Each step, past or future, holds one patch for each source that it changes. Applying a step is itself a change,
// and the patches that undo that change are the step for the way back; so undo and redo are one operation.
//
// An effect takes the sources' changes when a write or batch ends. They make a new step, or are absorbed by the
// last one if they came in the same turn or soon enough. What listeners write in answer to an undo or a redo is
// absorbed by the steps on both sides, so it neither drops the future nor blocks the way to the past.

import { write } from '../graph/cycles.ts'
import { batch } from '../graph/effects.ts'
import { effect, engine, read, signal, untracked } from '../graph/engine.ts'
import { currentTurn } from '../graph/turns.ts'
import type { Patch, Tracker } from './tracker.ts'

type Step = Map<Tracker, Patch>

export class Timeline {
  #trackers: readonly Tracker[]
  readonly #limit: number
  readonly #mergeWithin: number
  readonly #past: Step[] = []
  readonly #future: Step[] = []
  /** A new object whenever the steps change. Kept in the graph, so that a late hydration can read an earlier one. */
  readonly #ways = signal({ hasPast: false, hasFuture: false })
  readonly #stopWatching: () => void
  /** When the last step was last written to, for as long as it may grow. */
  #lastWrite: { readonly turn: number | undefined; readonly time: number } | undefined
  #isTravelling = false

  constructor(trackers: readonly Tracker[], limit: number, mergeWithin: number) {
    this.#trackers = trackers
    this.#limit = limit
    this.#mergeWithin = mergeWithin
    this.#stopWatching = effect(() => {
      for (const tracker of trackers) tracker.hasChanged()
      untracked(() => this.#record())
    })
  }

  // The sources are read first, since they tell a late hydration which moment's `#ways` it needs.

  canUndo(): boolean {
    const hasNewStep = this.#hasNewWrite() && this.#limit > 0
    return read(this.#ways).hasPast || hasNewStep
  }

  canRedo(): boolean {
    const hasNewWrite = this.#hasNewWrite()
    return read(this.#ways).hasFuture && !hasNewWrite
  }

  undo(): boolean {
    return untracked(() => this.#travel(this.#past, this.#future))
  }

  redo(): boolean {
    return untracked(() => this.#travel(this.#future, this.#past))
  }

  clear(): void {
    untracked(() => this.#take())
    this.#past.length = 0
    this.#future.length = 0
    this.#lastWrite = undefined
    this.#notify()
  }

  stop(): void {
    this.#stopWatching()
    for (const tracker of this.#trackers) tracker.stop?.()
    this.#trackers = []
    this.clear()
  }

  /** Whether there is a write that is not yet a step, as there is inside a batch, but never in past state. */
  #hasNewWrite(): boolean {
    return this.#trackers.some((tracker) => tracker.hasChanged()) && !this.#isTravelling && !engine.replay
  }

  #take(): Step {
    const step: Step = new Map()
    for (const tracker of this.#trackers) {
      const patch = tracker.take()
      if (patch) step.set(tracker, patch)
    }
    return step
  }

  #record(): void {
    const step = this.#take()
    if (!step.size) return
    // An earlier step would lead back to the state before the load, which would then be saved.
    if (Array.from(step.keys()).some((tracker) => tracker.isLoading())) return this.clear()
    if (this.#isTravelling) {
      absorbIntoLast(this.#past, step)
      absorbIntoLast(this.#future, step)
    } else this.#recordWrite(step)
    this.#notify()
  }

  #recordWrite(step: Step): void {
    const past = this.#past
    const last = this.#lastWrite
    const turn = currentTurn()
    const time = this.#mergeWithin && Date.now()
    const isSameTurn = turn !== undefined && turn === last?.turn
    const isSoon = !!last && time >= last.time && time - last.time < this.#mergeWithin
    this.#future.length = 0
    this.#lastWrite = { turn, time }
    if (!isSameTurn && !isSoon) past.push(step)
    else if (!absorbIntoLast(past, step)) this.#lastWrite = undefined
    if (past.length > this.#limit) past.shift()
  }

  #travel(from: Step[], to: Step[]): boolean {
    for (const tracker of this.#trackers) tracker.checkIdle?.()
    this.#record()
    const step = from.at(-1)
    if (!step) return false

    const move = (): void => {
      applyWhole(step)
      const wayBack = this.#take()
      from.pop()
      if (wayBack.size) to.push(wayBack)
      this.#lastWrite = undefined
      this.#notify()
    }
    const wasTravelling = this.#isTravelling
    this.#isTravelling = true
    try {
      batch(nest(step, 'withhold', move))
    } finally {
      this.#record()
      this.#isTravelling = wasTravelling
    }
    return true
  }

  #notify(): void {
    batch(() => write(this.#ways, { hasPast: this.#past.length > 0, hasFuture: this.#future.length > 0 }))
  }
}

/** Applies all of a step's patches, or none. */
function applyWhole(step: Step): void {
  nest(step, 'transact', () => step.forEach((patch) => patch.apply()))()
}

/** `action`, wrapped in that method of each of a step's trackers. */
function nest(step: Step, method: 'transact' | 'withhold', action: () => void): () => void {
  for (const tracker of step.keys()) {
    const inner = action
    if (tracker[method]) action = () => tracker[method]!(inner)
  }
  return action
}

/** Extends the last of `steps` to undo `later` too. Says whether it is still there, or came to nothing. */
function absorbIntoLast(steps: Step[], later: Step): boolean {
  const step = steps.at(-1)
  if (!step) return false
  for (const [tracker, patch] of later) {
    const own = step.get(tracker)
    own?.absorb(patch)
    if (!own) step.set(tracker, patch.copy())
    else if (own.isEmpty) step.delete(tracker)
  }
  if (!step.size) steps.pop()
  return step.size > 0
}
