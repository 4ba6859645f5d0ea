import { type Dictionary, flagsFrom, objectFrom, seal } from '@selfsame/core/internal'
import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'
import { refreeze, snapshot } from '@selfsame/records/internal'
import type { Aggregator, Tally } from '../aggregates/aggregator.ts'
import { type Entry, SOURCE_ORDER, orderByKey } from '../flow/entry.ts'
import { Originals } from '../flow/originals.ts'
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
  isChanged: boolean
}

/** One row of aggregates for each key. With no `keyOf`, it has one row for all the items, even if there are none. */
export class Grouping extends Step {
  readonly #keyOf: ((item: unknown) => unknown) | undefined
  readonly #names: readonly string[]
  readonly #fields: readonly string[]
  readonly #aggregators: readonly Aggregator[]
  readonly #rereadsItems: boolean
  readonly #groupsByKey = new HashTable<Group>()
  /** The group of each of the input's slots. */
  readonly #groups: (Group | undefined)[] = []
  /** For each aggregate, what it was given for each slot, and so what it must give up. */
  readonly #columns: unknown[][]
  /** What the aggregates are about to be given for one item. */
  readonly #values: unknown[] = []
  readonly #changed: Group[] = []
  readonly #originals = new Originals()
  readonly #whole: Group | undefined

  constructor(
    input: Stage,
    keyOf: ((item: unknown) => unknown) | undefined,
    aggregators: Readonly<Record<string, Aggregator>>,
  ) {
    super(input, orderByKey(1, SOURCE_ORDER))
    this.#keyOf = keyOf
    this.#names = Object.keys(aggregators)
    this.#fields = keyOf ? ['key', ...this.#names] : this.#names
    this.#aggregators = Object.values(aggregators)
    this.#rereadsItems = this.#aggregators.some((aggregator) => aggregator.rereadsItems)
    this.#columns = this.#aggregators.map(() => [])
    this.#whole = keyOf ? undefined : this.#groupFor(undefined)
  }

  protected prepare(slots: number): void {
    grow(this.#groups, slots)
    for (const column of this.#columns) grow(column, slots)
  }

  protected change(slot: number, { item }: Entry, old: Entry | undefined): void {
    const keyOf = this.#keyOf
    const aggregators = this.#aggregators
    const values = this.#values
    for (let at = 0; at < aggregators.length; at++) values[at] = aggregators[at].read(item)
    const key = keyOf?.(item)
    if (old) this.remove(slot, old)

    const group = this.#whole ?? this.#groupFor(key)
    this.#groups[slot] = group
    group.size++
    for (let at = 0; at < values.length; at++) this.#columns[at][slot] = values[at]
    const tallies = this.#takeTallies(group)
    if (tallies) this.#addTo(tallies, slot)
    group.tallies = tallies
  }

  protected move(): void {}

  protected remove(slot: number, old: Entry): void {
    const group = this.#groups[slot]
    if (!group) return
    this.#groups[slot] = undefined
    group.size--
    let tallies = this.#takeTallies(group)
    // An item that may have changed since it was added cannot say what it added.
    if (old.isMutable && this.#rereadsItems) tallies = undefined
    for (let at = 0; at < this.#columns.length; at++) {
      const value = this.#columns[at][slot]
      this.#columns[at][slot] = undefined
      tallies?.[at].remove(value)
    }
    group.tallies = tallies
  }

  protected override finish(): void {
    const changed = this.#changed
    // With no items, nothing else would have its callbacks run, or run again when what they read has changed.
    if (this.#whole?.size === 0) {
      this.#touch(this.#whole)
      this.#whole.tallies = this.#start()
    }
    if (changed.some(({ size, tallies }) => size && !tallies)) this.#recount()
    // A group stays in the list until it is done, since its aggregates may throw.
    while (changed.length) {
      const group = changed[changed.length - 1]
      this.#publish(group)
      group.isChanged = false
      changed.pop()
    }
    this.#values.fill(undefined)
    this.#originals.settle()
  }

  #publish(group: Group): void {
    const { key, place } = group
    this.#originals.note(this.entries[place])
    if (group.size || group === this.#whole) {
      this.put(place, this.#originals.restore(place, this.#rowOf(group)), false, key, 0)
    } else {
      this.#groupsByKey.remove(key, group.hash)
      this.release(place)
    }
  }

  #groupFor(key: unknown): Group {
    const code = hash(key)
    const found = this.#groupsByKey.get(key, code)
    if (found) return found
    const frozenKey = snapshot(key)
    // The whole is made with the collection, which is too early to run a callback.
    const tallies = this.#keyOf && this.#start()
    const group = { key: frozenKey, hash: code, place: this.claim(), size: 0, tallies, isChanged: false }
    this.#groupsByKey.add(frozenKey, code, group)
    return group
  }

  #start(): Tally[] {
    return this.#aggregators.map((aggregator) => aggregator.start())
  }

  #touch(group: Group): void {
    if (!group.isChanged) this.#changed.push(group)
    group.isChanged = true
  }

  /** Takes a group's tallies away while they are changed, so that they stay lost if a callback throws. */
  #takeTallies(group: Group): Tally[] | undefined {
    const { tallies } = group
    group.tallies = undefined
    this.#touch(group)
    return tallies
  }

  #addTo(tallies: readonly Tally[], slot: number): void {
    for (let at = 0; at < tallies.length; at++) tallies[at].add(this.#columns[at][slot])
  }

  #recount(): void {
    const recounted = new Map<Group, Tally[]>()
    for (const group of this.#changed) if (!group.tallies) recounted.set(group, this.#start())
    for (let slot = 0; slot < this.#groups.length; slot++) {
      const group = this.#groups[slot]
      if (group && !group.tallies) this.#addTo(recounted.get(group)!, slot)
    }
    for (const group of this.#changed) group.tallies ??= recounted.get(group)
  }

  /** The group's row, which is the one it had if nothing in it has changed. */
  #rowOf({ key, place, size, tallies }: Group): unknown {
    const old = this.entries[place]?.item as Dictionary | undefined
    const results = this.#names.map((name, at) => {
      const result = tallies![at].result(size)
      return typeof result === 'object' ? refreeze(old?.[name], result) : result
    })
    if (old && this.#names.every((name, at) => Object.is(old[name], results[at]))) return old
    const values = this.#keyOf ? [key, ...results] : results
    return seal(objectFrom(this.#fields, values), flagsFrom(values))
  }
}
