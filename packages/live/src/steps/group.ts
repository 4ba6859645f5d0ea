import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { type Aggregator, COUNT, type Tally } from '../aggregates/aggregator.ts'
import type { Entry } from '../flow/entry.ts'
import { type Stage, grow, grown } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'
import { keptKey } from '../order/keys.ts'
import { SOURCE_ORDER, orderByKey } from '../order/order.ts'
import { type Row, rowOf } from '../results/row.ts'

interface Group {
  readonly key: unknown
  readonly hash: number
  /** The slot of its row. */
  readonly place: number
  size: number
  /** One for each column. A group that has lost them is counted again from its members. */
  tallies: Tally[] | undefined
  /** Whether its row is out of date. */
  isChanged: boolean
}

/** An aggregate, and what it was given for each of the input's slots, which is what it must give up. */
interface Column {
  readonly aggregator: Aggregator
  readonly values: unknown[]
}

/** One row of aggregates for each key. With no `keyOf`, it has one row for all the items, even if there are none. */
export class Grouping extends Step {
  readonly #hasKeys: boolean
  readonly #names: readonly string[]
  readonly #aggregators: readonly Aggregator[]
  readonly #columns: readonly Column[]
  readonly #groupsByKey = new HashTable<Group>()
  /** While the first groups are made, finds those with primitive keys several times faster. */
  #firstGroups: Map<unknown, Group> | undefined = new Map()
  /** The group in each place, from index 1 on. */
  readonly #groups: (Group | undefined)[] = [undefined]
  /** For each of the input's slots, the index of its group there, or 0. */
  #memberships: Int32Array = new Int32Array(0)
  readonly #changed: Group[] = []

  constructor(
    input: Stage,
    keyOf: ((item: unknown) => unknown) | undefined,
    aggregators: Readonly<Record<string, Aggregator>>,
  ) {
    super(input, orderByKey({ direction: 1 }, SOURCE_ORDER), keyOf ?? (() => 0))
    this.#hasKeys = !!keyOf
    this.#names = keyOf ? ['key', ...Object.keys(aggregators)] : Object.keys(aggregators)
    this.#aggregators = Object.values(aggregators)
    this.#columns = this.#aggregators
      .filter((aggregator) => aggregator !== COUNT)
      .map((aggregator) => ({ aggregator, values: [] }))
  }

  /** The slot of the row with this key. */
  slotOf(key: unknown, code: number): number | undefined {
    return this.#groupsByKey.get(key, code)?.place
  }

  protected override prepare(slots: number): void {
    this.#memberships = grown(this.#memberships, slots)
    for (const { values } of this.#columns) grow(values, slots)
  }

  protected override restart(): void {
    for (const group of this.#groups) if (group) this.#takeTallies(group)
  }

  protected change(slot: number, entry: Entry, key: unknown, old: Entry | undefined): void {
    if (old) this.remove(slot, old)
    const columns = this.#columns
    for (let at = 0; at < columns.length; at++) columns[at].values[slot] = columns[at].aggregator.read(entry)
    const group = this.#firstGroups?.get(key) ?? this.#groupFor(key)
    this.#memberships[slot] = group.place + 1
    group.size++
    const tallies = this.#takeTallies(group)
    if (tallies) this.#addTo(tallies, slot)
    group.tallies = tallies
  }

  protected move(slot: number, entry: Entry): void {
    this.#columns.forEach(({ aggregator, values }, at) => {
      if (aggregator.needs !== 'position') return
      const group = this.#groups[this.#memberships[slot]]!
      group.tallies = this.#takeTallies(group)
      group.tallies?.[at].remove(values[slot])
      values[slot] = aggregator.read(entry)
      group.tallies?.[at].add(values[slot])
    })
  }

  protected override remove(slot: number, old: Entry): void {
    const group = this.#groups[this.#memberships[slot]]
    if (!group) return
    this.#memberships[slot] = 0
    group.size--
    let tallies = this.#takeTallies(group)
    for (let at = 0; at < this.#columns.length; at++) {
      const { aggregator, values } = this.#columns[at]
      // An item that may have changed since it was added cannot say what it added.
      if (old.isMutable && aggregator.needs === 'item') tallies = undefined
      if (values[slot] !== undefined) tallies?.[at].remove(values[slot])
      values[slot] = undefined
    }
    group.tallies = tallies
  }

  protected override finish(): void {
    // With no items, nothing else would have the callbacks run, or run again when what they read has changed.
    if (!this.#hasKeys && !this.input.size) this.#takeTallies(this.#groupFor(0))
    this.#firstGroups = undefined
    this.#recount()
    grow(this.entries, this.claimed)
    // A group stays in the list until it is done, since its aggregates may throw.
    while (this.#changed.length) {
      const group = this.#changed.at(-1)!
      const { key, place } = group
      const row = this.original(place, group.size || !this.#hasKeys ? this.#rowOf(group) : undefined)
      if (row)
        this.put(
          place,
          row,
          group.tallies!.some(({ isMutable }) => isMutable),
          key,
          0,
        )
      else {
        this.#groupsByKey.remove(key, group.hash)
        this.#groups[place + 1] = undefined
        this.release(place)
      }
      group.isChanged = false
      this.#changed.pop()
    }
  }

  #groupFor(key: unknown): Group {
    const code = hash(key)
    let group = this.#groupsByKey.get(key, code)
    if (!group) {
      const kept = keptKey('groupBy', key)
      group = {
        key: kept,
        hash: code,
        tallies: this.#start(),
        size: 0,
        place: this.claim(),
        isChanged: false,
      }
      this.#groupsByKey.add(kept, code, group)
      this.#groups[group.place + 1] = group
      if (typeof key !== 'object') this.#firstGroups?.set(key, group)
    }
    return group
  }

  #start(): Tally[] {
    return this.#columns.map(({ aggregator }) => aggregator.start(this.input.order))
  }

  /** Takes a group's tallies away while they are changed, so that they stay lost if a callback throws. */
  #takeTallies(group: Group): Tally[] | undefined {
    const { tallies } = group
    group.tallies = undefined
    if (!group.isChanged) this.#changed.push(group)
    group.isChanged = true
    return tallies
  }

  #addTo(tallies: readonly Tally[], slot: number): void {
    for (let at = 0; at < tallies.length; at++) {
      const value = this.#columns[at].values[slot]
      if (value !== undefined) tallies[at].add(value)
    }
  }

  /** Gives new tallies to the groups that have lost theirs. */
  #recount(): void {
    const lost = this.#changed.filter((group) => !group.tallies)
    if (!lost.length) return
    const recounted = new Map<Group | undefined, Tally[]>(lost.map((group) => [group, this.#start()]))
    if (lost.some((group) => group.size)) {
      this.#memberships.forEach((index, slot) => this.#addTo(recounted.get(this.#groups[index]) ?? [], slot))
    }
    for (const group of lost) group.tallies = recounted.get(group)
  }

  /** The group's row, which is the one it had if nothing in it has changed. */
  #rowOf(group: Group): unknown {
    const old = this.entries[group.place]?.item as Row | undefined
    const names = this.#names
    const fields = this.#hasKeys ? [group.key] : []
    const tallies = this.#takeTallies(group)!
    let column = 0
    for (const aggregator of this.#aggregators) {
      fields.push(aggregator === COUNT ? group.size : tallies[column++].result(old?.[names[fields.length]]))
    }
    group.tallies = tallies
    return rowOf(names, fields, old)
  }
}
