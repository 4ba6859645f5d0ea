import type { Node, Order } from './nodes.ts'

/** The entries that one version has and the other lacks, in order. An entry that was changed is in both lists. */
export type Changes<K, V> = [removed: [K, V][], added: [K, V][]]

/** One version, read from its first entry to its last. */
class Reader<K, V> {
  /** The subtrees still to be read. The next one is on top. */
  readonly #pending: Node<K, V>[]
  /** How many entries have been read, if the subtree on top is a leaf. */
  offset = 0

  constructor(root: Node<K, V>) {
    this.#pending = root.size ? [root] : []
  }

  get top(): Node<K, V> | undefined {
    return this.#pending.at(-1)
  }

  /** Passes over what is left of the subtree on top. */
  skip(): void {
    this.#pending.pop()
    this.offset = 0
  }

  /** Replaces the branch on top with its children. */
  open(): void {
    const { slots } = this.#pending.pop()!
    for (let index = slots.length - 1; index >= 0; index--) this.#pending.push(slots[index] as Node<K, V>)
  }

  /** Passes over one entry of the leaf on top, and adds it to `entries` if that is given. */
  read(leaf: Node<K, V>, entries?: [K, V][]): void {
    entries?.push([leaf.keys[this.offset], leaf.slots[this.offset] as V])
    this.offset++
    if (this.offset === leaf.size) this.skip()
  }
}

/**
 * Merges two versions in order, and passes over each subtree that they share. Opening only the taller side brings
 * the two back into step after a split or a join. Keys and values count as the same if they are by `Object.is`.
 */
export function changesBetween<K, V>(before: Node<K, V>, after: Node<K, V>, order: Order<K>): Changes<K, V> {
  const removed: [K, V][] = []
  const added: [K, V][] = []
  const left = new Reader(before)
  const right = new Reader(after)
  for (;;) {
    const a = left.top
    const b = right.top
    if (!a && !b) return [removed, added]
    if (a === b && left.offset === right.offset) {
      left.skip()
      right.skip()
    } else if (a?.height && a.height >= (b?.height ?? 0)) left.open()
    else if (b?.height) right.open()
    else if (!b) left.read(a!, removed)
    else if (!a) right.read(b, added)
    else {
      const isSameKey = Object.is(a.keys[left.offset], b.keys[right.offset])
      const isSame = isSameKey && Object.is(a.slots[left.offset], b.slots[right.offset])
      const side = isSameKey ? 0 : order(a.keys[left.offset], b.keys[right.offset])
      if (side <= 0) left.read(a, isSame ? undefined : removed)
      if (side >= 0) right.read(b, isSame ? undefined : added)
    }
  }
}
