import { type Changes, changesBetween } from './changes.ts'
import { type Change, type Node, type Order, build, childAt, edit, search } from './nodes.ts'

/**
 * One version of a sorted map with any order. It neither freezes nor checks what it is given. Finding or changing
 * one entry, by key or by position, takes O(log n).
 */
export class SortedTree<K, V> {
  declare readonly order: Order<K>
  declare readonly root: Node<K, V>

  private constructor(order: Order<K>, root: Node<K, V>) {
    this.order = order
    this.root = root
  }

  /** A tree of keys that are already sorted and distinct, in linear time. The lists are copied. */
  static from<K, V>(order: Order<K>, keys: readonly K[], values: readonly V[]): SortedTree<K, V> {
    return new SortedTree(order, build<K, V>(keys, values))
  }

  get size(): number {
    return this.root.size
  }

  /** The stored key that is equal to `key`, and its value. */
  find(key: K): [K, V] | undefined {
    const { order } = this
    let node = this.root
    for (;;) {
      const index = search(node.keys, key, order)
      if (index === node.keys.length) return undefined
      if (node.height) node = childAt(node, index)
      else return order(node.keys[index], key) ? undefined : [node.keys[index], node.slots[index] as V]
    }
  }

  /** Looks at the entry under `key` and changes it, in one search. */
  edit(key: K, change: Change<K, V>): SortedTree<K, V> {
    const root = edit(this.root, key, change, this.order)
    return root === this.root ? this : new SortedTree(this.order, root)
  }

  /** How many keys come before `key`, which is its position if it is there. */
  rank(key: K): number {
    let count = 0
    let node = this.root
    for (;;) {
      const index = search(node.keys, key, this.order)
      if (index === node.keys.length) return count + node.size
      if (!node.height) return count + index
      for (let before = 0; before < index; before++) count += childAt(node, before).size
      node = childAt(node, index)
    }
  }

  /** The entry at a position, from 0 to `size - 1`. */
  at(position: number): [K, V] | undefined {
    if (position < 0 || position >= this.size) return undefined
    let node = this.root
    while (node.height) {
      let index = 0
      while (position >= childAt(node, index).size) {
        position -= childAt(node, index).size
        index++
      }
      node = childAt(node, index)
    }
    return [node.keys[position], node.slots[position] as V]
  }

  /** The keys from one position up to, not including, another. */
  keys(start: number, end: number): K[] {
    return listOf(this.root, 'keys', start, end) as K[]
  }

  /** The values at those positions. */
  values(start: number, end: number): V[] {
    return listOf(this.root, 'slots', start, end) as V[]
  }

  /** What differs in another version with the same order. It costs the number of changes, times log n. */
  changesTo(next: SortedTree<K, V>): Changes<K, V> {
    return changesBetween(this.root, next.root, this.order)
  }
}

type Column = 'keys' | 'slots'

function listOf<K, V>(root: Node<K, V>, column: Column, start: number, end: number): unknown[] {
  const list = Array<unknown>(end - start)
  fill(list, -start, root, column)
  return list
}

/** Copies what fits of `node` into `list`, where its first entry belongs at `offset`. */
function fill<K, V>(list: unknown[], offset: number, node: Node<K, V>, column: Column): void {
  if (!node.height) {
    const items = column === 'keys' ? node.keys : node.slots
    const end = Math.min(items.length, list.length - offset)
    for (let index = Math.max(-offset, 0); index < end; index++) list[offset + index] = items[index]
    return
  }
  for (let index = 0; index < node.slots.length && offset < list.length; index++) {
    const child = childAt(node, index)
    if (offset + child.size > 0) fill(list, offset, child, column)
    offset += child.size
  }
}
