// A patch leads a registry from its present state back to an earlier one, and holds only what differs: the earlier
// item of each row that changed, and the earlier predecessor of each row that has another now. So moving one
// entity among a million costs three links. Patches must be applied in the reverse of the order they were made.

import type { Entities } from './entities.ts'
import type { Step } from './journal.ts'
import { ABSENT, type Row } from './model.ts'

export class Patch {
  readonly #entities: Entities
  readonly #items = new Map<Row, unknown>()
  readonly #predecessors = new Map<Row, Row>()

  /** The patch that undoes a transaction which has just ended. */
  constructor(entities: Entities, steps: readonly Step[]) {
    this.#entities = entities
    // Read backwards, so that the earliest fact about each row is the one that stays.
    for (let at = steps.length - 1; at >= 0; at--) this.#note(steps[at])
    this.#prune(this)
  }

  get isEmpty(): boolean {
    return this.#items.size === 0 && this.#predecessors.size === 0
  }

  /** Makes this patch also undo the changes that came after its own, which `later` undoes. */
  absorb(later: Patch): void {
    addMissing(this.#items, later.#items)
    addMissing(this.#predecessors, later.#predecessors)
    this.#prune(later)
  }

  copy(): Patch {
    const copy = new Patch(this.#entities, [])
    copy.absorb(this)
    return copy
  }

  /** Must run inside a transaction. */
  apply(): void {
    const entities = this.#entities
    // Every unique key that is given up must be free before any is taken, so that two can be swapped.
    for (const [row, item] of this.#items) {
      if (item === ABSENT) entities.remove(row)
      else if (row.isPresent) entities.unfile(row)
    }
    for (const [row, item] of this.#items) {
      if (row.isPresent) entities.put(row, item)
    }
    for (const [row, item] of this.#items) {
      if (item !== ABSENT && !row.isPresent) this.#bringBack(row)
    }
    if (!this.#isInOrder()) entities.arrange(this.#order())
  }

  #note(step: Step): void {
    if (step.type === 'write') {
      const { row, before, after } = step
      this.#items.set(row, step.previous)
      if (step.previous === ABSENT) this.#predecessors.set(after, before)
      if (step.item === ABSENT) this.#predecessors.set(row, before).set(after, row)
    } else if (step.type === 'reorder') {
      const { end } = this.#entities.rows
      let before = end
      for (const row of step.oldOrder.concat(end)) {
        if (row.isPresent && row.before === before) this.#predecessors.delete(row)
        else this.#predecessors.set(row, before)
        before = row
      }
    }
  }

  /** Drops what holds already, of the rows that `touched` speaks of. */
  #prune(touched: Patch): void {
    for (const row of touched.#predecessors.keys()) this.#prunePredecessor(row)
    for (const row of touched.#items.keys()) {
      this.#prunePredecessor(row)
      if (Object.is(this.#items.get(row), row.isPresent ? row.item : ABSENT)) this.#items.delete(row)
    }
  }

  #prunePredecessor(row: Row): void {
    const isInPlace = row.isPresent && row.before === this.#predecessors.get(row)
    if (isInPlace || this.#items.get(row) === ABSENT) this.#predecessors.delete(row)
  }

  /** Inserts a removed row, and first those before it that are missing too. */
  #bringBack(last: Row): void {
    const { end } = this.#entities.rows
    const missing: Row[] = []
    for (let row = last; !row.isPresent; row = this.#predecessors.get(row)!) missing.push(row)
    for (const row of missing.reverse()) {
      const before = this.#predecessors.get(row)!
      // A reordering gives out new ranks. If the row's own no longer fits, it goes last, and is moved afterwards.
      const fits = before.rank < row.rank && (before.after === end || row.rank < before.after.rank)
      if (fits) row.before = before
      else if (!this.#predecessors.has(end)) this.#predecessors.set(end, end.before)
      this.#entities.put(row, this.#items.get(row), false, fits)
    }
  }

  #isInOrder(): boolean {
    for (const [row, before] of this.#predecessors) {
      if (row.before !== before) return false
    }
    return true
  }

  #order(): Row[] {
    const { end } = this.#entities.rows
    const predecessorOf = (row: Row): Row => this.#predecessors.get(row) ?? row.before
    const order: Row[] = []
    for (let row = predecessorOf(end); row !== end; row = predecessorOf(row)) order.push(row)
    return order.reverse()
  }
}

function addMissing<Value>(target: Map<Row, Value>, source: Map<Row, Value>): void {
  for (const [row, value] of source) {
    if (!target.has(row)) target.set(row, value)
  }
}
