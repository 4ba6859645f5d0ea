// Most readers want only a first page, so a stage's entries are put in order only as far as someone has read. The
// tree holds the first few, and a change to any other costs one comparison. When a read goes past its end, it is
// built again, several times as long, so all the building together costs about as much as one sort.

import { Callbacks } from '../flow/callbacks.ts'
import type { Entry } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { firstEntries } from './sort-entries.ts'
import { type Tree, treeOf } from './tree.ts'

/** Fewer entries than this are not worth picking out. */
const SHORTEST = 64

/** The entries of a stage, in order. */
export class SortedEntries {
  declare readonly stage: Stage
  /** Those of the stage that gave the entries their positions, which may be these. */
  declare readonly origin: SortedEntries
  #tree: Tree | undefined
  /** Whether the tree has every entry. */
  #isWhole = false
  /** How many entries the tree was built with. */
  #reach = 0
  /** The entry that the tree holds for each slot. */
  #held: (Entry | undefined)[] = []
  #cursor = NOWHERE
  #callbacks: Callbacks | undefined
  /** Of an origin: how many collections in its order have been read. */
  #readers = 0

  constructor(stage: Stage, origin?: SortedEntries) {
    this.stage = stage
    this.origin = origin ?? this
  }

  /** A tree of at least the first `count` entries, or of all. The stage must be up to date. */
  first(count: number): Tree {
    const { order, size } = this.stage
    if (!order.hasCallbacks) this.#update(count)
    else {
      if (!this.#callbacks || this.#callbacks.isStale(size)) {
        this.#callbacks = new Callbacks()
        this.#tree = undefined
      }
      this.#callbacks.run(() => this.#update(count))
    }
    return this.#tree!
  }

  #update(count: number): void {
    const { log, size } = this.stage
    if (this.#cursor === NOWHERE) this.origin.#readers++
    let tree = this.#tree
    // Should comparing two keys throw, the next update starts afresh.
    this.#tree = undefined
    const slots = log.since(this.#cursor)
    this.#cursor = log.end
    // Editing the tree costs about as much for one entry as sorting does for eight.
    tree = tree && slots && slots.length <= 16 + (size >> 3) ? this.#edit(tree, slots) : undefined
    if (!tree) tree = this.#build(Math.max(2 * count, SHORTEST))
    else if (tree.size < Math.min(count, size)) tree = this.#build(Math.max(2 * count, 8 * this.#reach))
    this.#tree = tree
  }

  #edit(tree: Tree, slots: readonly number[]): Tree {
    const { entries, order } = this.stage
    const held = this.#held
    grow(held, entries.length)
    // All removals come first, because a new entry may have the very position that another is leaving.
    for (const slot of slots) {
      const old = held[slot]
      if (!old || old === entries[slot]) continue
      tree = tree.remove(old, order)
      held[slot] = undefined
    }
    for (const slot of slots) {
      const entry = entries[slot]
      if (!entry || held[slot]) continue
      if (!this.#isWhole && (!tree.last || order.compare(entry, tree.last) > 0)) continue
      tree = tree.insert(entry, order)
      held[slot] = entry
    }
    return tree
  }

  #build(count: number): Tree {
    const { stage, origin } = this
    if (4 * count > stage.size) count = Infinity
    // Once two collections are read in one order, it is worth sorting that once for all. A narrow filter would
    // have to look through too much of it.
    const borrows =
      origin !== this && origin.#readers > 1 && !!stage.order.sorting && 32 * stage.size > origin.stage.size
    const first = borrows ? this.#pickFromOrigin(count) : firstEntries(stage, count)
    this.#reach = first.length
    this.#isWhole = first.length === stage.size
    if (this.#isWhole) this.#held = stage.entries.slice()
    else {
      this.#held = Array<Entry | undefined>(stage.entries.length)
      for (const entry of first) this.#held[stage.placeOf(entry.slot)] = entry
    }
    return treeOf(first)
  }

  /** The first `count` or more entries, found with no comparison. */
  #pickFromOrigin(count: number): Entry[] {
    const { stage, origin } = this
    for (let end = count; ; end *= 4) {
      const first: Entry[] = []
      for (const { slot } of origin.first(end).slice(0, end)) {
        const place = stage.placeOf(slot)
        if (place >= 0) first.push(stage.entries[place]!)
      }
      if (first.length >= count || first.length === stage.size || end >= origin.stage.size) return first
    }
  }
}
