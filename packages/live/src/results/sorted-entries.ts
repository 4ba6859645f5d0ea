import type { Entry } from '../flow/entry.ts'
import { NOWHERE } from '../flow/log.ts'
import { node } from '../flow/node.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { sortEntries } from './sort-entries.ts'
import { type Tree, treeOf } from './tree.ts'

/** A function that gives a stage's entries in order, brought up to date. They are a dependency. */
export function sortedEntries(stage: Stage): () => Tree {
  const { entries, log, order } = stage
  let tree: Tree
  /** The entry that the tree holds for each slot. */
  let held: (Entry | undefined)[]
  let cursor = NOWHERE

  function edit(slots: readonly number[]): void {
    grow(held, entries.length)
    // All removals come first, because a new entry may have the very position that another is leaving.
    const added: Entry[] = []
    for (const slot of slots) {
      const old = held[slot]
      const entry = entries[slot]
      if (entry === old) continue
      if (old) tree = tree.edit((other) => order.compare(other, old) < 0)
      if (entry) added.push(entry)
      held[slot] = entry
    }
    for (const entry of added) tree = tree.edit((other) => order.compare(other, entry) < 0, entry)
  }

  const sync = node(() => {
    stage.sync()
    const slots = log.since(cursor)
    // Should comparing two keys throw, the next update starts afresh.
    cursor = NOWHERE
    // Editing the tree costs about as much for one entry as sorting does for eight.
    if (slots && slots.length <= 16 + (stage.size >> 3)) edit(slots)
    else {
      held = entries.slice()
      tree = treeOf(sortEntries(entries, stage.size, order))
    }
    cursor = log.end
    return cursor
  })

  return () => {
    sync()
    return tree
  }
}
