import { ValueError } from '@selfsame/core'
import type { Entities, Step } from '@selfsame/registry/internal'
import { write } from '../graph/cycles.ts'
import { dependOn, signal } from '../graph/engine.ts'
import { RegistryChange } from './registry-change.ts'
import type { Change, Tracker } from './tracker.ts'

/** Follows a registry, whose transactions must each be a batch, as `reactive` makes them. */
export class RegistryTracker implements Tracker {
  readonly owner: Entities
  readonly #writes = signal(0)
  #pending: RegistryChange | undefined
  /** A step that does nothing. In a transaction, one is put before the writes to overlook, and one after. */
  readonly #fence: Step = { type: 'read', undo() {} }

  constructor(entities: Entities) {
    this.owner = entities
    entities.journal.recorders.add(this.#record)
  }

  readonly #record = (steps: readonly Step[]): void => {
    const counted = steps.includes(this.#fence) ? outsideFences(steps, this.#fence) : steps
    if (!counted.length) return
    this.#pending ??= new RegistryChange(this.owner)
    this.#pending.record(counted)
    write(this.#writes, this.#writes.peek() + 1)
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

function outsideFences(steps: readonly Step[], fence: Step): Step[] {
  let isFenced = false
  return steps.filter((step) => {
    if (step === fence) isFenced = !isFenced
    return !isFenced
  })
}
