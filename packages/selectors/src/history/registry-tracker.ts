import { ValueError } from '@selfsame/core'
import type { Entities, Step } from '@selfsame/registry/internal'
import { write } from '../graph/cycles.ts'
import { dependOn, signal } from '../graph/engine.ts'
import { type IgnoredMoves, RegistryChange } from './registry-change.ts'
import type { Change, Tracker } from './tracker.ts'

/** Follows a registry, whose transactions must each be a batch, as `reactive` makes them. */
export class RegistryTracker implements Tracker {
  readonly owner: Entities
  readonly #writes = signal(0)
  readonly #ignoredMoves: IgnoredMoves = { count: 0, latest: new WeakMap() }
  #pending: RegistryChange | undefined
  /** A step that does nothing. In a transaction, one is put before the writes to overlook, and one after. */
  readonly #fence: Step = { type: 'read', undo() {} }

  constructor(entities: Entities) {
    this.owner = entities
    entities.journal.recorders.add(this.#record)
  }

  readonly #record = (steps: readonly Step[]): void => {
    const counted = steps.includes(this.#fence) ? this.#withoutFenced(steps) : steps
    if (!counted.length) return
    this.#pending ??= new RegistryChange(this.owner, this.#ignoredMoves)
    this.#pending.record(counted)
    write(this.#writes, this.#writes.peek() + 1)
  }

  /** The steps outside the fences. Those inside are an ignored write. */
  #withoutFenced(steps: readonly Step[]): Step[] {
    const counted: Step[] = []
    const fenced: Step[] = []
    let isFenced = false
    for (const step of steps) {
      if (step === this.#fence) isFenced = !isFenced
      else if (isFenced) fenced.push(step)
      else counted.push(step)
    }
    const ignored = new RegistryChange(this.owner, this.#ignoredMoves)
    ignored.record(fenced)
    ignored.markIgnored()
    return counted
  }

  overlaps(): boolean {
    return true
  }

  hasChanged(): boolean {
    dependOn(this.#writes)
    return this.#pending?.isEmpty === false
  }

  take(): Change | undefined {
    const change = this.#pending
    this.#pending = undefined
    return change?.isEmpty ? undefined : change
  }

  checkIdle(): void {
    if (!this.owner.journal.isOpen) return
    throw new ValueError('invalid-argument', 'Cannot undo or redo inside a transaction', {
      advice: 'Do it after the transaction, or throw to roll the transaction back.',
    })
  }

  transact(action: () => void): void {
    this.owner.transact(action)
  }

  withhold(action: () => void): void {
    this.owner.journal.withhold(action)
  }

  overlook(action: () => void): void {
    const { journal } = this.owner
    if (!journal.isOpen) return action()
    journal.record(this.#fence)
    try {
      action()
    } finally {
      journal.record(this.#fence)
    }
  }

  stop(): void {
    this.owner.journal.recorders.delete(this.#record)
  }
}
