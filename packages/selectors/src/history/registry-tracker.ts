import { ValueError } from '@selfsame/core'
import { type Entities, Patch, type Step } from '@selfsame/registry/internal'
import { write } from '../graph/cycles.ts'
import { dependOn, signal } from '../graph/engine.ts'
import { isLoading } from './loading.ts'
import type { Tracker } from './tracker.ts'

/** Follows a registry, whose transactions must each be a batch, as `reactive` makes them. */
export class RegistryTracker implements Tracker {
  readonly #entities: Entities
  readonly #writes = signal(0)
  #pending: Patch | undefined

  constructor(entities: Entities) {
    this.#entities = entities
    entities.journal.recorders.add(this.#record)
  }

  readonly #record = (steps: readonly Step[]): void => {
    const patch = new Patch(this.#entities, steps)
    if (patch.isEmpty) return
    if (this.#pending) this.#pending.absorb(patch)
    else this.#pending = patch
    write(this.#writes, this.#writes.peek() + 1)
  }

  isLoading(): boolean {
    return isLoading(this.#entities)
  }

  hasChanged(): boolean {
    dependOn(this.#writes)
    return this.#pending?.isEmpty === false
  }

  take(): Patch | undefined {
    const patch = this.#pending
    this.#pending = undefined
    return patch?.isEmpty ? undefined : patch
  }

  checkIdle(): void {
    if (!this.#entities.journal.isOpen) return
    throw new ValueError('invalid-argument', 'Cannot undo or redo inside a transaction', {
      advice: 'Do it after the transaction, or throw to roll the transaction back.',
    })
  }

  transact(action: () => void): void {
    this.#entities.transact(action)
  }

  withhold(action: () => void): void {
    this.#entities.journal.withhold(action)
  }

  stop(): void {
    this.#entities.journal.recorders.delete(this.#record)
  }
}
