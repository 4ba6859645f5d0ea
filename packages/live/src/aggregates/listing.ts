import { identical } from '@selfsame/equality/internal'
import { isOwned } from '@selfsame/selectors/internal'
import type { Entry } from '../flow/entry.ts'
import type { Order } from '../order/order.ts'
import { sortEntries } from '../order/sort-entries.ts'
import { type Tree, treeOf } from '../order/tree.ts'
import { Page } from '../results/page.ts'
import type { Tally } from './aggregator.ts'

/** A group's first items, in the order of their collection. */
export class Listing implements Tally {
  isMutable = false
  readonly #order: Order
  readonly #limit: number
  #tree: Tree | undefined
  // Changes wait until a result is asked for, because a new entry may have the position that another has yet to leave.
  #added: Entry[] = []
  #removed: Set<Entry> | undefined
  #page: Page | undefined

  constructor(order: Order, limit: number) {
    this.#order = order
    this.#limit = limit
  }

  add(entry: Entry): void {
    if (!this.#removed?.delete(entry)) this.#added.push(entry)
  }

  remove(entry: Entry): void {
    this.#removed ??= new Set()
    this.#removed.add(entry)
  }

  result(previous: unknown): unknown {
    this.#tree = this.#updatedTree()
    this.#added = []
    this.#removed = undefined
    const entries = this.#tree.slice(0, this.#limit)
    this.isMutable = entries.some(({ isMutable }) => isMutable)
    const page = new Page(entries)
    if (!this.#page || !Page.areAlike(this.#page, page)) this.#page = page
    return identical(previous, this.#page.items, isOwned) ? previous : this.#page.items
  }

  #updatedTree(): Tree {
    const order = this.#order
    const removed = this.#removed
    const added = removed ? this.#added.filter((entry) => !removed.delete(entry)) : this.#added
    let tree = this.#tree
    if (!tree) return treeOf(sortEntries(added, order))
    for (const entry of removed ?? []) tree = tree.remove(entry, order)
    for (const entry of added) tree = tree.insert(entry, order)
    return tree
  }
}
