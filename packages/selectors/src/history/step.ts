import { type Change, type Tracker, runWithin } from './tracker.ts'

export type Changes = Map<Tracker, Change>

/** What one undo or redo takes back: a change to each of some sources. */
export class Step {
  readonly changes: Changes
  label: string | undefined

  constructor(changes: Changes, label: string | undefined) {
    this.changes = changes
    this.label = label
  }

  get isEmpty(): boolean {
    return !this.changes.size
  }

  changesNothing(): boolean {
    return Array.from(this.changes.values()).every((change) => change.changesNothing())
  }

  /** Makes this step also stand for `later`, which has just happened. */
  absorb(later: Changes): void {
    for (const [tracker, change] of later) {
      const own = this.changes.get(tracker)
      own?.absorb(change)
      if (!own) this.changes.set(tracker, change.copy())
      else if (own.isEmpty) this.changes.delete(tracker)
    }
  }

  /** Takes back all of its changes, or none. */
  revert(): void {
    runWithin(this.changes.keys(), 'transact', () => this.changes.forEach((change) => change.revert()))
  }
}

/** Extends the last of `steps` by `later`. Says whether it is still there, or came to nothing. */
export function absorbIntoLast(steps: Step[], later: Changes): boolean {
  const step = steps.at(-1)
  if (!step) return false
  step.absorb(later)
  if (step.isEmpty) steps.pop()
  return !step.isEmpty
}
