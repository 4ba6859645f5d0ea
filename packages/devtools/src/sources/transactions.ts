// A registry has no earlier versions to keep. So an entry keeps the edits that it made, and an earlier state is
// worked out when someone asks for it, by taking edits back on a copy of the rows.

import type { Row } from '@selfsame/registry/internal'
import { type Change, type Changes, MOST_CHANGES, changesBetween } from '../explaining/changes.ts'
import type { TableRow } from '../values/table.ts'
import type { Write } from './types.ts'

export type Edit =
  /** `before` is the row that this one followed at the time. */
  | {
      readonly type: 'write'
      readonly row: Row
      readonly before: Row
      readonly previous: unknown
      readonly item: unknown
    }
  /** `rows` is the order that was given up. */
  | { readonly type: 'reorder'; readonly rows: readonly Row[] }
  /** All that the registry held when the recording paused. */
  | { readonly type: 'snapshot'; readonly rows: readonly Row[]; readonly items: readonly unknown[] }

/** Whether this is the registry's mark for a row that is not in it. Each copy of Selfsame has its own. */
export function isAbsent(item: unknown): boolean {
  return typeof item === 'symbol'
}

export class Transaction implements Write {
  readonly edits: readonly Edit[]
  readonly weight: number
  #changes: Changes | undefined

  constructor(edits: readonly Edit[]) {
    this.edits = edits
    this.weight = edits.reduce((sum, edit) => sum + (edit.type === 'write' ? 1 : edit.rows.length), 0)
  }

  changes(): Changes {
    this.#changes ??= netChanges(this.edits)
    return this.#changes
  }
}

/** Past those that are listed, a changed row counts as one change: it is not compared. */
function netChanges(edits: readonly Edit[]): Changes {
  const ends = new Map<Row, { readonly previous: unknown; item: unknown }>()
  for (const edit of edits) {
    if (edit.type !== 'write') continue
    const end = ends.get(edit.row)
    if (end) end.item = edit.item
    else ends.set(edit.row, { previous: edit.previous, item: edit.item })
  }
  const first: Change[] = edits.some((edit) => edit.type === 'reorder') ? [{ op: 'reorder', path: [] }] : []
  let count = first.length
  for (const [row, { previous, item }] of ends) {
    if (isAbsent(previous) && isAbsent(item)) continue
    if (first.length >= MOST_CHANGES) {
      count++
      continue
    }
    const changes = changesOfRow([row.key], previous, item)
    first.push(...changes.first)
    count += changes.count
  }
  return { first, count }
}

function changesOfRow(path: unknown[], before: unknown, after: unknown): Changes {
  if (isAbsent(before)) return { first: [{ op: 'add', path, after }], count: 1 }
  if (isAbsent(after)) return { first: [{ op: 'remove', path, before }], count: 1 }
  // An object that is its own key was edited in place.
  if (before === path[0]) return { first: [{ op: 'edit', path, after }], count: 1 }
  return changesBetween(before, after, path)
}

/** A registry's rows as they were before its latest transactions, which are given oldest first. */
export function rowsBefore(
  rows: Iterable<Row> & { readonly end: Row },
  transactions: readonly Transaction[],
): TableRow[] {
  const { end } = rows
  /** What a row held, where that may not be what it holds. */
  const items = new Map<Row, unknown>()
  /** The row that came after a row, likewise. */
  const successors = new Map<Row, Row>()
  const successorOf = (row: Row): Row => successors.get(row) ?? row.after

  function takeBack(edit: Edit): void {
    if (edit.type !== 'write') {
      edit.rows.forEach((row, at) => successors.set(row, edit.rows[at + 1] ?? end))
      successors.set(end, edit.rows[0] ?? end)
      if (edit.type === 'snapshot') edit.rows.forEach((row, at) => items.set(row, edit.items[at]))
      return
    }
    const { row, before, previous, item } = edit
    items.set(row, previous)
    if (isAbsent(previous)) successors.set(before, successorOf(row))
    else if (isAbsent(item)) successors.set(row, successorOf(before)).set(before, row)
  }

  const edits = transactions.flatMap((transaction) => transaction.edits)
  for (const edit of edits.reverse()) takeBack(edit)
  const result: TableRow[] = []
  for (let row = successorOf(end); row !== end; row = successorOf(row)) {
    result.push({ key: row.key, item: items.has(row) ? items.get(row) : row.item })
  }
  return result
}
