import { MISSING } from '@selfsame/patch/internal'
import { KeyedMap } from '@selfsame/records/internal'
import { ABSENT, type Entities, type Row, type Step } from '@selfsame/registry/internal'
import { type Placing, arrange, bringBack, isInPlace, logOfReorder, placingsFrom } from './registry-order.ts'
import { type Span, changesNothing, isEmpty, reverted } from './span.ts'
import type { Change } from './tracker.ts'

/** A change to one entity. `row` is the one that first held it, which remembers its rank. */
interface RowSpan extends Span {
  readonly row: Row
}

/** The moves that ignored writes made in a registry, numbered from 1, and the latest of them for each row. */
export interface IgnoredMoves {
  count: number
  readonly latest: WeakMap<Row, number>
}

/** A row's key is frozen already. */
const KEYING = { lock: (key: unknown): unknown => key }

/** What a step did to a registry. It holds only the entities that changed or moved, whatever the registry's size. */
export class RegistryChange implements Change {
  readonly #entities: Entities
  /** By key. A native map is far cheaper to make, and does until some key is an object. */
  #spans = new Map<unknown, RowSpan>()
  #log: Placing[] = []
  /** The length past which the log is next cut down to one entry for each row. */
  #longestLog = 16
  readonly #ignoredMoves: IgnoredMoves
  /** How many ignored moves came before the log's entries, or have been allowed for. */
  #movesSeen: number

  constructor(entities: Entities, ignoredMoves: IgnoredMoves) {
    this.#entities = entities
    this.#ignoredMoves = ignoredMoves
    this.#movesSeen = ignoredMoves.count
  }

  get isEmpty(): boolean {
    return !this.#spans.size && !this.#log.length
  }

  changesNothing(): boolean {
    this.#yieldToIgnoredMoves()
    return Array.from(this.#spans.values()).every(changesNothing) && this.#earlierPlaces().every(isInPlace)
  }

  /** Adds the steps of a transaction that has just ended. */
  record(steps: readonly Step[]): void {
    this.#yieldToIgnoredMoves()
    // The first reordering is logged against the final order, which leaves nothing for later steps to log.
    let isReordered = false
    for (const step of steps) {
      if (step.type === 'write') {
        const { row, previous, item, before } = step
        this.#extend({
          row,
          before: previous === ABSENT ? MISSING : previous,
          after: item === ABSENT ? MISSING : item,
        })
        if (item === ABSENT && !isReordered) this.#log.push({ row, before })
      } else if (step.type === 'reorder' && !isReordered) {
        this.#log = this.#log.concat(logOfReorder(step.oldOrder, this.#entities.rows.end))
        isReordered = true
      }
    }
    this.#shortenLog()
  }

  absorb(later: this): void {
    this.#yieldToIgnoredMoves()
    for (const span of later.#spans.values()) this.#extend(span)
    for (const placing of later.#log) this.#log.push(placing)
    this.#shortenLog()
  }

  copy(): Change {
    const copy = new RegistryChange(this.#entities, this.#ignoredMoves)
    copy.absorb(this)
    return copy
  }

  /** Must run inside a transaction. */
  revert(): void {
    this.#yieldToIgnoredMoves()
    const entities = this.#entities
    const items = new Map<Row, unknown>()
    const readded = new Set<Row>()
    for (const span of this.#spans.values()) {
      const row = this.#rowFor(span.row)
      const present = row.isPresent ? row.item : MISSING
      const item = reverted(span, present)
      if (!Object.is(item, present)) items.set(row, item)
      else if (row.isPresent && span.after === MISSING) readded.add(row)
    }
    const placings = placingsFrom(
      this.#log.filter(({ row }) => !readded.has(this.#rowFor(row))),
      (row) => this.#rowFor(row),
      (row) => (items.has(row) ? items.get(row) !== MISSING : row.isPresent),
    )

    // Every unique key that is given up must be free before any is taken, so that two can be swapped.
    for (const [row, item] of items) {
      if (item === MISSING) entities.remove(row)
      else if (row.isPresent) entities.unfile(row)
    }
    for (const [row, item] of items) if (row.isPresent) entities.put(row, item)
    for (const placing of placings) {
      if (!placing.row.isPresent) bringBack(entities, placing, items.get(placing.row))
    }
    arrange(entities, placings)
  }

  markIgnored(): void {
    const moves = this.#ignoredMoves
    for (const { row } of this.#log) if (row.isPresent) moves.latest.set(row, ++moves.count)
  }

  /** Forgets the old places of rows that an ignored write has moved since. */
  #yieldToIgnoredMoves(): void {
    const { count, latest } = this.#ignoredMoves
    if (count === this.#movesSeen) return
    this.#log = this.#log.filter(({ row }) => !row.isPresent || (latest.get(row) ?? 0) <= this.#movesSeen)
    this.#movesSeen = count
  }

  #extend(later: RowSpan): void {
    const { key } = later.row
    if (typeof key === 'object' && !(this.#spans instanceof KeyedMap))
      this.#spans = new KeyedMap(KEYING, this.#spans)
    const earlier = this.#spans.get(key)
    const span = earlier
      ? { row: earlier.row, before: reverted(earlier, later.before), after: later.after }
      : later
    if (isEmpty(span)) this.#spans.delete(key)
    else this.#spans.set(key, span)
  }

  /** The row that has this one's key, or that would be brought back for it. */
  #rowFor(row: Row): Row {
    if (row.isPresent) return row
    return this.#entities.rows.find(row.key, row.hash) ?? this.#spans.get(row.key)?.row ?? row
  }

  /** Where each logged row stood when the change began. */
  #earlierPlaces(): Placing[] {
    return placingsFrom(
      this.#log,
      (row) => this.#rowFor(row),
      (row) => {
        const span = row === this.#entities.rows.end ? undefined : this.#spans.get(row.key)
        return span ? span.before !== MISSING && row === this.#rowFor(span.row) : row.isPresent
      },
    )
  }

  #shortenLog(): void {
    if (this.#log.length <= (this.#spans.size ? this.#longestLog : 0)) return
    const placings = this.#earlierPlaces()
    this.#log = !this.#spans.size && placings.every(isInPlace) ? [] : placings.reverse()
    this.#longestLog = 2 * this.#log.length + 16
  }
}
