// A B+ tree in which every node knows its last entry, and how many lie under it. The first finds an entry and the
// second a position, each in O(log n).
//
// Unlike the tree of a `SortedMap`, it is edited in place, since nobody needs an old version. A node that fills up
// is split, and one that empties is dropped. Narrow nodes are not joined, so its height is that of its largest size.

import type { Entry } from '../flow/entry.ts'
import { search } from '../flow/search.ts'
import type { Order } from './order.ts'

/** Says whether an entry lies before the place that is sought. */
export type IsBefore = (entry: Entry) => boolean

/** The width of a new node. One that grows to twice this is split. */
const WIDTH = 32

function divide(parts: (Entry | Tree)[], height: number): Tree[] {
  const nodes: Tree[] = []
  for (let at = 0; at < parts.length; at += WIDTH) nodes.push(new Tree(parts.slice(at, at + WIDTH), height))
  return nodes
}

/** A tree of parts that are in order, in linear time. */
export function treeOf(parts: (Entry | Tree)[], height = 0): Tree {
  if (parts.length < 2 * WIDTH) return new Tree(parts, parts.length && height)
  return treeOf(divide(parts, height), height + 1)
}

export class Tree {
  declare size: number
  declare last: Entry | undefined
  /** A leaf's entries, or a branch's children. */
  readonly #parts: (Entry | Tree)[]
  /** 0 for a leaf. */
  readonly #height: number

  constructor(parts: (Entry | Tree)[], height: number) {
    this.#parts = parts
    this.#height = height
    this.size = height ? this.#countUpTo(parts.length) : parts.length
    this.last = this.#lastAt(parts.length - 1)
  }

  /** Adds an entry, and returns the new root. */
  insert(entry: Entry, { compare }: Order): Tree {
    this.#edit((other) => compare(other, entry) < 0, entry, 1)
    return this.#asRoot()
  }

  /** Takes out an entry that it holds, and returns the new root. */
  remove(entry: Entry, { compare }: Order): Tree {
    if (this.#edit((other) => other !== entry && compare(other, entry) < 0, entry, -1)) return this.#asRoot()
    // A user's `compare` that contradicts itself leads elsewhere. It may spoil the order, but must lose no item.
    return treeOf(this.slice(0, Infinity).filter((other) => other !== entry))
  }

  /** The position of the place that is sought. */
  find(isBefore: IsBefore): number {
    const at = this.#search(isBefore)
    return this.#height ? this.#countUpTo(at) + (this.#parts[at] as Tree).find(isBefore) : at
  }

  /** The entries from one position up to, not including, another. Positions outside the tree hold nothing. */
  slice(start: number, end: number, list: Entry[] = []): Entry[] {
    const parts = this.#parts
    if (this.#height) {
      for (let at = 0; at < parts.length && end > 0; at++) {
        const child = parts[at] as Tree
        if (start < child.size) child.slice(start, end, list)
        start -= child.size
        end -= child.size
      }
    } else {
      for (let at = Math.max(start, 0); at < parts.length && at < end; at++) list.push(parts[at] as Entry)
    }
    return list
  }

  /** Inserts an entry, or with a `change` of -1 removes it. Says whether it could. */
  #edit(isBefore: IsBefore, entry: Entry, change: number): boolean {
    const parts = this.#parts
    const at = this.#search(isBefore)
    if (this.#height) {
      const child = parts[at] as Tree
      if (!child.#edit(isBefore, entry, change)) return false
      if (!child.size || child.#parts.length === 2 * WIDTH) {
        parts.splice(at, 1, ...divide(child.#parts, child.#height))
      }
    } else if (change > 0) parts.splice(at, 0, entry)
    else if (parts[at] === entry) parts.splice(at, 1)
    else return false
    this.size += change
    this.last = this.#lastAt(parts.length - 1)
    return true
  }

  #asRoot(): Tree {
    return this.size && this.#parts.length < 2 * WIDTH ? this : treeOf(this.#parts, this.#height)
  }

  /** Which part holds the place. One beyond the last entry is in a branch's last child. */
  #search(isBefore: IsBefore): number {
    return search(this.#parts.length - (this.#height ? 1 : 0), (at) => isBefore(this.#lastAt(at)!))
  }

  #lastAt(at: number): Entry | undefined {
    const part = this.#parts[at] as Entry | Tree | undefined
    return part && this.#height ? (part as Tree).last : (part as Entry | undefined)
  }

  #countUpTo(end: number): number {
    let count = 0
    for (let at = 0; at < end; at++) count += (this.#parts[at] as Tree).size
    return count
  }
}
