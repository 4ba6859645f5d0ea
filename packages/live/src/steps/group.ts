import { objectFrom } from '@selfsame/core/internal/parts'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { refreeze, snapshot } from '@selfsame/records/internal'
import type { Aggregator, Tally } from '../aggregates/aggregator.ts'
import { type Entry, SOURCE_ORDER, orderByKey } from '../flow/entry.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { Step } from '../flow/step.ts'

interface Group {
  readonly key: unknown
  readonly hash: number
  /** The slot of its row. */
  readonly place: number
  size: number
  /** One for each aggregate. A group that has lost them is counted again from its members. */
  tallies: Tally[] | undefined
  /** Whether its row is out of date. */
  isChanged?: boolean
}

/** One row of aggregates for each key. With no `keyOf`, it has one row for all the items, even if there are none. */
export class Grouping extends Step {
  readonly #hasKeys: boolean
  readonly #names: readonly string[]
  readonly #aggregators: readonly Aggregator[]
  readonly #groupsByKey = new HashTable<Group>()
  /** The group of each of the input's slots. */
  readonly #groups: (Group | undefined)[] = []
  /** For each aggregate, what it was given for each slot, and so what it must give up. */
  readonly #columns: unknown[][]
  readonly #changed: Group[] = []

  constructor(
    input: Stage,
    keyOf: ((item: unknown) => unknown) | undefined,
    aggregators: Readonly<Record<string, Aggregator>>,
  ) {
    super(input, orderByKey(1, SOURCE_ORDER), keyOf ?? (() => 0))
    this.#hasKeys = !!keyOf
    this.#names = Object.keys(aggregators)
    this.#aggregators = Object.values(aggregators)
    this.#columns = this.#names.map(() => [])
  }

  protected override prepare(slots: number): void {
    grow(this.#groups, slots)
    for (const column of this.#columns) grow(column, slots)
  }

  protected change(slot: number, { item }: Entry, key: unknown, old: Entry | undefined): void {
    if (old) this.remove(slot, old)
    for (let at = 0; at < this.#columns.length; at++)
      this.#columns[at][slot] = this.#aggregators[at].read(item)
    const group = this.#groupFor(key)
    this.#groups[slot] = group
    group.size++
    const tallies = this.#takeTallies(group)
    if (tallies) this.#addTo(tallies, slot)
    group.tallies = tallies
  }

  protected move(): void {}

  protected override remove(slot: number, old: Entry): void {
    const group = this.#groups[slot]
    if (!group) return
    this.#groups[slot] = undefined
    group.size--
    let tallies = this.#takeTallies(group)
    for (let at = 0; at < this.#columns.length; at++) {
      // An item that may have changed since it was added cannot say what it added.
      if (old.isMutable && this.#aggregators[at].rereads) tallies = undefined
      tallies?.[at].remove(this.#columns[at][slot])
      this.#columns[at][slot] = undefined
    }
    group.tallies = tallies
  }

  protected override finish(): void {
    // With no items, nothing else would have the callbacks run, or run again when what they read has changed.
    if (!this.#hasKeys && !this.input.size) this.#takeTallies(this.#groupFor(0))
    this.#recount()
    grow(this.entries, this.claimed)
    // A group stays in the list until it is done, since its aggregates may throw.
    while (this.#changed.length) {
      const group = this.#changed.at(-1)!
      const { key, place } = group
      const row = this.original(place, group.size || !this.#hasKeys ? this.#rowOf(group) : undefined)
      if (row) this.put(place, row, false, key, 0)
      else {
        this.#groupsByKey.remove(key, group.hash)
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
      group = { key: snapshot(key), hash: code, tallies: this.#start(), size: 0, place: this.claim() }
      this.#groupsByKey.add(group.key, code, group)
    }
    return group
  }

  #start(): Tally[] {
    return this.#aggregators.map((aggregator) => aggregator.start())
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
    for (let at = 0; at < tallies.length; at++) tallies[at].add(this.#columns[at][slot])
  }

  /** Gives new tallies to the groups that have lost theirs. */
  #recount(): void {
    const lost = this.#changed.filter((group) => !group.tallies)
    if (!lost.length) return
    const recounted = new Map<Group | undefined, Tally[]>(lost.map((group) => [group, this.#start()]))
    if (lost.some((group) => group.size)) {
      this.#groups.forEach((group, slot) => this.#addTo(recounted.get(group) ?? [], slot))
    }
    for (const group of lost) group.tallies = recounted.get(group)
  }

  /** The group's row, which is the one it had if nothing in it has changed. */
  #rowOf({ key, place, size, tallies }: Group): unknown {
    const names = this.#hasKeys ? ['key', ...this.#names] : this.#names
    const results = tallies!.map((tally) => tally.result(size))
    return refreeze(this.entries[place]?.item, objectFrom(names, this.#hasKeys ? [key, ...results] : results))
  }
}
