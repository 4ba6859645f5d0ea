import { SortedTree } from '@selfsame/records/internal'
import type { Entry } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { node } from '../flow/node.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { sortEntries } from './sort-entries.ts'

type Tree = SortedTree<Entry, Entry>

/** A stage's entries in order, in a tree that finds them by position. */
export class SortedEntries {
  /** The tree, brought up to date. It is a dependency. */
  readonly get: () => Tree = node(() => this.#update())
  readonly #stage: Stage
  #tree: Tree | undefined
  /** The entry that the tree holds for each slot. */
  #held: (Entry | undefined)[] = []
  #cursor = NOWHERE

  constructor(stage: Stage) {
    this.#stage = stage
  }

  #update(): Tree {
    const stage = this.#stage
    stage.sync()
    const slots = stage.log.since(this.#cursor)
    // Should comparing two keys throw, the next update starts afresh.
    this.#cursor = NOWHERE
    // Editing the tree costs about as much for one entry as sorting does for sixteen.
    this.#tree = slots && slots.length <= 16 + (stage.size >> 4) ? this.#edit(slots) : this.#build()
    this.#cursor = stage.log.end
    return this.#tree
  }

  #build(): Tree {
    const { entries, size, order } = this.#stage
    this.#held = entries.slice()
    const sorted = sortEntries(entries, size, order)
    return SortedTree.from(order.compare, sorted, sorted)
  }

  #edit(slots: readonly number[]): Tree {
    const { entries, order } = this.#stage
    grow(this.#held, entries.length)
    let tree = this.#tree!
    // All removals come first, because a new entry may have the very position that another is leaving.
    const added: Entry[] = []
    for (const slot of slots) {
      const old = this.#held[slot]
      const entry = entries[slot]
      if (entry === old) continue
      if (old && (!entry || order.compare(old, entry))) tree = tree.without(old)
      if (entry) added.push(entry)
      this.#held[slot] = entry
    }
    for (const entry of added) tree = tree.with(entry, entry)
    return tree
  }
}
