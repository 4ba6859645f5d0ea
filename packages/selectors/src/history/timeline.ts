// Each step, past or future, holds what its sources were before it and after it. Taking it back is a merge of those
// with the present, so what was written outside any step is left alone. That is itself a change, and is the step for
// the way back; so undo and redo are one operation.
//
// An effect takes the sources' changes when a write or batch ends. They are dropped if they are being ignored, and
// go to the open gesture if there is one. Otherwise they make a new step, or are absorbed by the last one if they
// came in the same turn or soon enough. What listeners write in answer to an undo or a redo is absorbed by the steps
// on both sides, so it neither drops the future nor blocks the way to the past.

import { write } from '../graph/cycles.ts'
import { batch } from '../graph/effects.ts'
import { effect, engine, read, signal, untracked } from '../graph/engine.ts'
import { currentTurn } from '../graph/turns.ts'
import { beforeListeners } from './before-listeners.ts'
import { type Changes, Step, absorbIntoLast } from './step.ts'
import { type Tracker, runWithin } from './tracker.ts'
import type { Gesture, HistorySteps } from './types.ts'

interface OpenGesture {
  /** It joins the past only when it ends, so that one that comes to nothing costs no step on either side. */
  readonly step: Step
  readonly holders: Set<Gesture>
}

/** What makes a write no step. */
type Cause = 'ignore' | 'travel'

export class Timeline {
  #trackers: readonly Tracker[]
  readonly #limit: number
  readonly #mergeWithin: number
  readonly #past: Step[] = []
  readonly #future: Step[] = []
  #gesture: OpenGesture | undefined
  /** A new object whenever the steps change. Kept in the graph, so that a late hydration can read an earlier one. */
  readonly #ways = signal({ hasPast: false, hasFuture: false })
  readonly #stopWatching: () => void
  /** When the last step was last written to, for as long as it may grow. */
  #lastWrite: { readonly turn: number | undefined; readonly time: number } | undefined
  /** The last gesture that ended with no change. In a registry's transaction, its writes are yet to arrive. */
  #awaited: { readonly turn: number | undefined; readonly label: string | undefined } | undefined
  #isTravelling = false
  #isIgnoring = false
  /** The last turn in which a write went into a step or a gesture. */
  #stepTurn: number | undefined
  /** The last turn whose listeners were answering an `ignore` or an undo that had already returned. */
  #answered: { readonly turn: number | undefined; readonly cause: Cause } | undefined

  constructor(trackers: readonly Tracker[], limit: number, mergeWithin: number) {
    this.#trackers = trackers
    this.#limit = limit
    this.#mergeWithin = mergeWithin
    this.#stopWatching = effect(() => {
      for (const tracker of trackers) tracker.hasChanged()
      this.#record()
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

  steps(): HistorySteps {
    const undo = this.canUndo() ? labelsOf(this.#past) : []
    const gesture = this.#gesture?.step
    const hasNewWrite = this.#hasNewWrite()
    if (gesture && (hasNewWrite || !gesture.isEmpty)) undo.unshift(gesture.label)
    else if (hasNewWrite && !this.#joinsLastStep(this.#now())) undo.unshift(this.#awaitedLabel())
    return { undo: undo.slice(0, this.#limit), redo: this.canRedo() ? labelsOf(this.#future) : [] }
  }

  undo(): boolean {
    return this.#travel(this.#past, this.#future)
  }

  redo(): boolean {
    return this.#travel(this.#future, this.#past)
  }

  begin(label: string | undefined): Gesture {
    this.#record()
    this.#gesture ??= { step: new Step(new Map(), label), holders: new Set() }
    const gesture = this.#gesture
    const isHeld = (): boolean => gesture === this.#gesture && gesture.holders.has(handle)
    const handle: Gesture = Object.freeze({
      end: () => {
        if (isHeld() && gesture.holders.delete(handle) && !gesture.holders.size) this.#endGesture()
      },
      cancel: () => {
        if (isHeld()) this.#cancelGesture(gesture.step)
      },
    })
    gesture.holders.add(handle)
    return handle
  }

  ignore<Result>(action: () => Result): Result {
    if (this.#isIgnoring) return action()
    this.#record()
    this.#isIgnoring = true
    try {
      let result: Result
      runWithin(this.#trackers, 'overlook', () => {
        result = action()
      })
      return result!
    } finally {
      if (this.#record()) this.#awaitAnswers('ignore')
      this.#isIgnoring = false
    }
  }

  clear(): void {
    untracked(() => this.#take())
    this.#past.length = 0
    this.#future.length = 0
    this.#gesture?.step.changes.clear()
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
    const hasChanged = this.#trackers.some((tracker) => tracker.hasChanged())
    return hasChanged && !this.#cause() && !engine.replay
  }

  #cause(): Cause | undefined {
    if (this.#isIgnoring) return 'ignore'
    if (this.#isTravelling) return 'travel'
    return this.#answered && this.#answered.turn === currentTurn() ? this.#answered.cause : undefined
  }

  /** Inside a batch, listeners are yet to run. What they write has the same cause, unless the batch made a step. */
  #awaitAnswers(cause: Cause): void {
    const turn = currentTurn()
    if (turn === undefined) return
    beforeListeners(() => {
      this.#record()
      if (this.#stepTurn !== turn) this.#answered = { turn, cause }
    })
  }

  #take(): Changes {
    const changes: Changes = new Map()
    for (const tracker of this.#trackers) {
      const change = tracker.take()
      if (change) changes.set(tracker, change)
    }
    return changes
  }

  /** Takes the sources' changes, and says whether there were any. */
  #record(): boolean {
    return untracked(() => {
      const changes = this.#take()
      if (!changes.size) return false
      const cause = this.#cause()
      if (cause === 'ignore') {
        for (const change of changes.values()) change.markIgnored?.()
        return true
      }
      if (cause === 'travel') {
        absorbIntoLast(this.#past, changes)
        absorbIntoLast(this.#future, changes)
      } else {
        this.#stepTurn = currentTurn()
        if (this.#gesture) this.#gesture.step.absorb(changes)
        else this.#recordWrite(changes)
      }
      this.#notify()
      return true
    })
  }

  #now(): number {
    return this.#mergeWithin && Date.now()
  }

  #joinsLastStep(time: number): boolean {
    const last = this.#lastWrite
    if (!last) return false
    const isSameTurn = last.turn !== undefined && last.turn === currentTurn()
    return isSameTurn || (time >= last.time && time - last.time < this.#mergeWithin)
  }

  #awaitedLabel(): string | undefined {
    const turn = currentTurn()
    return turn !== undefined && turn === this.#awaited?.turn ? this.#awaited.label : undefined
  }

  #recordWrite(changes: Changes): void {
    const time = this.#now()
    const joins = this.#joinsLastStep(time)
    this.#lastWrite = { turn: currentTurn(), time }
    if (!joins) this.#push(new Step(changes, this.#awaitedLabel()))
    else if (!absorbIntoLast(this.#past, changes)) this.#lastWrite = undefined
  }

  #push(step: Step): void {
    this.#future.length = 0
    this.#past.push(step)
    if (this.#past.length > this.#limit) this.#past.shift()
  }

  #endGesture(): void {
    this.#record()
    const step = this.#gesture?.step
    if (!step) return
    this.#gesture = undefined
    if (!step.changesNothing()) {
      this.#push(step)
      // Listeners that are yet to hear of it may add to the step, but no later write may.
      this.#lastWrite = { turn: currentTurn(), time: NaN }
    } else this.#awaited = { turn: currentTurn(), label: step.label }
    this.#notify()
  }

  #cancelGesture(step: Step): void {
    this.#settle()
    this.#revert(step, () => {
      this.#gesture = undefined
    })
  }

  #travel(from: Step[], to: Step[]): boolean {
    this.#settle()
    this.#endGesture()
    const step = from.at(-1)
    if (!step) return false
    this.#revert(step, (wayBack) => {
      from.pop()
      to.push(new Step(wayBack, step.label))
    })
    return true
  }

  #settle(): void {
    for (const tracker of this.#trackers) tracker.checkIdle?.()
    this.#record()
  }

  /** Takes a step back, and passes on the changes that this made before any listener hears of them. */
  #revert(step: Step, onReverted: (wayBack: Changes) => void): void {
    const move = (): void => {
      step.revert()
      onReverted(this.#take())
      this.#lastWrite = undefined
      this.#stepTurn = undefined
      this.#notify()
    }
    const wasTravelling = this.#isTravelling
    this.#isTravelling = true
    try {
      untracked(() => batch(() => runWithin(step.changes.keys(), 'withhold', move)))
    } finally {
      this.#record()
      this.#isTravelling = wasTravelling
      this.#awaitAnswers('travel')
    }
  }

  #notify(): void {
    const isInGesture = this.#gesture?.step.isEmpty === false
    const hasPast = this.#past.length > 0 || (isInGesture && this.#limit > 0)
    batch(() => write(this.#ways, { hasPast, hasFuture: this.#future.length > 0 && !isInGesture }))
  }
}

function labelsOf(steps: readonly Step[]): (string | undefined)[] {
  return steps.map((step) => step.label).reverse()
}
