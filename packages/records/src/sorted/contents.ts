import {
  type Entry,
  FROZEN,
  SETTLED,
  STABLE,
  type Summing,
  checkObject,
  recognise,
  within,
} from '@selfsame/core/internal'
import { freeze } from '../frozen/freeze.ts'
import { orderKeys } from './key-order.ts'
import { type Node, childAt } from './nodes.ts'
import { SortedTree } from './tree.ts'

/** What one version of a `SortedMap` holds: a tree of frozen keys and values, in the order of `compare`. */
export class Contents {
  declare readonly tree: SortedTree<unknown, unknown>
  /** How many entries hold something that freezing cannot lock, such as binary data. */
  declare readonly unstable: number

  constructor(tree: SortedTree<unknown, unknown>, unstable: number) {
    this.tree = tree
    this.unstable = unstable
  }

  /** Takes linear time if the entries are in order. As with `new Map`, an equal key replaces only the value. */
  static from(given: Iterable<Entry>): Contents {
    const entries: Entry[] = []
    for (const entry of given) {
      try {
        checkObject("SortedMap's entry", entry)
        entries.push([freezeKey(entry[0]), freeze(entry[1])])
      } catch (error) {
        throw within(error, entries.length)
      }
    }
    entries.sort((a, b) => orderKeys(a[0], b[0]))

    const keys: unknown[] = []
    const values: unknown[] = []
    for (const [key, value] of entries) {
      if (!keys.length || orderKeys(keys[keys.length - 1], key)) keys.push(key)
      values[keys.length - 1] = value
    }
    const unstable = keys.filter((key, index) => !isStable(key, values[index])).length
    return new Contents(SortedTree.from(orderKeys, keys, values), unstable)
  }

  get flags(): number {
    return this.unstable ? FROZEN : SETTLED
  }

  /** The contents with a frozen key and value, in place of `old`, which is the entry under that key if there is one. */
  put(key: unknown, value: unknown, old: Entry | undefined): Contents {
    let { unstable } = this
    if (old && unstable && !isStable(old[0], old[1])) unstable--
    if (!isStable(key, value)) unstable++
    return new Contents(this.tree.with(key, value), unstable)
  }

  /** The contents without one of their entries. */
  drop([key, value]: Entry): Contents {
    return new Contents(this.tree.without(key), this.unstable - (isStable(key, value) ? 0 : 1))
  }
}

/** A key as it is stored. Like a native map, this takes `-0` for `0`. */
export function freezeKey(key: unknown): unknown {
  return key === 0 ? 0 : freeze(key)
}

function isStable(key: unknown, value: unknown): boolean {
  return !!(recognise(key) & recognise(value) & STABLE)
}

/** The sum of the hash terms under a node. Each node keeps its sum, so a new version reads only its new nodes. */
export function sumOf(node: Node<unknown, unknown>, termOf: (entry: Entry) => number, walk: Summing): number {
  if (node.sum !== undefined) return node.sum
  const { cycles } = walk
  let sum = 0
  let isLasting = true
  for (let index = 0; index < node.slots.length; index++) {
    if (node.height) {
      const child = childAt(node, index)
      sum = (sum + sumOf(child, termOf, walk)) | 0
      isLasting &&= child.sum !== undefined
    } else {
      sum = (sum + termOf([node.keys[index], node.slots[index]])) | 0
      isLasting &&= isStable(node.keys[index], node.slots[index])
    }
  }
  if (isLasting && walk.cycles === cycles) node.sum = sum
  return sum
}
