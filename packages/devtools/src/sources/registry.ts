import type { Entities, Row, Step } from '@selfsame/registry/internal'
import { Table } from '../values/table.ts'
import { type Edit, Transaction, isAbsent, rowsBefore } from './transactions.ts'
import type { Recording, StateSource } from './types.ts'

/** Under how many names each registry is inspected. */
const counts = new WeakMap<Entities, number>()

export class RegistrySource implements StateSource<Transaction> {
  readonly kind = 'state'
  readonly name: string
  readonly #entities: Entities
  #edits: Edit[] = []
  /** The rows as they are, listed when the panel asks, and kept until one comes, goes or moves. */
  #table: Table | undefined

  constructor(name: string, entities: Entities) {
    this.name = name
    this.#entities = entities
  }

  follow(recording: Recording): () => void {
    const entities = this.#entities
    const record = (steps: readonly Step[]): void => {
      for (const step of steps) this.#note(step)
      recording.touch(this)
    }
    entities.journal.recorders.add(record)
    const stopSpanning = spanTransactions(entities, recording)
    return () => {
      entities.journal.recorders.delete(record)
      stopSpanning()
    }
  }

  take(): Transaction | undefined {
    const edits = this.#edits
    this.#edits = []
    return edits.length ? new Transaction(edits) : undefined
  }

  checkpoint(): Transaction {
    const rows = Array.from(this.#entities.rows)
    return new Transaction([{ type: 'snapshot', rows, items: rows.map((row) => row.item) }])
  }

  stateBefore(transactions: readonly Transaction[]): Table {
    if (transactions.length) return new Table(rowsBefore(this.#entities.rows, transactions))
    this.#table ??= new Table(Array.from<Row>(this.#entities.rows))
    return this.#table
  }

  #note(step: Step): void {
    if (step.type === 'read') return
    if (step.type === 'reorder') {
      this.#table = undefined
      this.#edits.push({ type: 'reorder', rows: step.oldOrder })
      return
    }
    const { row, before, previous, item, isEdited } = step
    if (Object.is(previous, item) && !isEdited) return
    if (isAbsent(previous) || isAbsent(item)) this.#table = undefined
    this.#edits.push({ type: 'write', row, before, previous, item })
  }
}

/** Makes each of a registry's transactions a span, from outside, so that other registries pay nothing for it. */
function spanTransactions(entities: Entities, recording: Recording): () => void {
  const { transact } = Object.getPrototypeOf(entities) as { transact: Entities['transact'] }
  counts.set(entities, (counts.get(entities) ?? 0) + 1)
  entities.transact = <Result>(action: () => Result) =>
    recording.span(() => transact.call(entities, action) as Result)
  return () => {
    const count = counts.get(entities)! - 1
    counts.set(entities, count)
    if (count === 0) Reflect.deleteProperty(entities, 'transact')
  }
}
