import { identical } from '@selfsame/equality/internal'
import { isInTransaction, isOwned } from '@selfsame/selectors/internal'
import type { Entry } from './entry.ts'

/**
 * The items that a step had made before it was read inside a transaction. If that fails, the step makes the same
 * items again, and these stand in for them, so that every reference is as it was.
 */
export class Originals {
  #items: Map<number, unknown> | undefined

  /** Call it before `old` is replaced or removed. */
  note(old: Entry | undefined): void {
    if (!old || !isInTransaction()) return
    this.#items ??= new Map()
    if (!this.#items.has(old.slot)) this.#items.set(old.slot, old.item)
  }

  /** The original for this slot, if nobody could tell it from `item`. Otherwise `item`. */
  restore(slot: number, item: unknown): unknown {
    const original = this.#items?.get(slot)
    return original && identical(original, item, isOwned) ? original : item
  }

  /** Call it when the step is up to date. */
  settle(): void {
    if (this.#items && !isInTransaction()) this.#items = undefined
  }
}
