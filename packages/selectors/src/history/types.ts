import type { Readable } from '../graph/source.ts'

/** Undo and redo. Its functions need no `this`. */
export interface History {
  /** Goes back one step, and says whether there was one. If it throws, no source has changed. */
  undo(this: void): boolean
  /** Goes forward one step, and says whether there was one. */
  redo(this: void): boolean
  readonly canUndo: Readable<boolean>
  readonly canRedo: Readable<boolean>
  /** Forgets every step, and goes on recording. */
  clear(this: void): void
  /** Forgets every step, and records no more. */
  stop(this: void): void
}

/** What `createHistory` returns: undo and redo, with gestures, ignored writes and labels. */
export interface GestureHistory extends History {
  /**
   * Makes every write from now on one step, until the gesture ends. `undo` and `redo` end it first. Inside another
   * gesture, this joins it: the step keeps the first label, and ends when both have.
   */
  begin(this: void, label?: string): Gesture
  /**
   * Runs `write` at once, and returns its result. What it writes is no step: it keeps the redo steps, and outlives
   * undo and redo. What it writes after an `await` is not ignored.
   */
  ignore<Result>(this: void, write: () => Result): Result
  /** The labels of the steps. An open gesture is among them once it has written. */
  readonly steps: Readable<HistorySteps>
}

/** Writes that are one step, however long they take. Once it is over, its functions do nothing. */
export interface Gesture {
  /** Makes its writes a step, unless they changed nothing. */
  end(this: void): void
  /** Takes its writes back, with those of a gesture that it joined, and leaves no step. */
  cancel(this: void): void
}

/** The labels of a history's steps, nearest first. A step that was no gesture has none. */
export interface HistorySteps {
  readonly undo: readonly (string | undefined)[]
  readonly redo: readonly (string | undefined)[]
}

/** The options of `createHistory`. */
export interface HistoryOptions {
  /** How many steps are kept. The default is 1,000; `Infinity` keeps all. */
  readonly limit?: number | undefined
  /** Writes less than this many milliseconds apart are one step. The default is not to merge. */
  readonly mergeWithin?: number | undefined
}
