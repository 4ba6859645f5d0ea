// A persistent B+ tree in which every node knows how many entries lie under it.
//
// The entries are in the leaves, in order, and all leaves are equally deep. A branch holds its children and the
// last key of each, so one binary search per level finds a key, and the children's sizes find a position.
//
// No node is ever changed. An edit copies the nodes on the way to one leaf, and shares the rest with the version
// before. On the way back up, a child that has grown too wide is split in two, and one that has become too narrow
// is joined to a neighbour.

/** Negative, zero or positive, as for `Array.prototype.sort`. It must be a total order. */
export type Order<K> = (left: K, right: K) => number

const WIDEST = 32
const NARROWEST = 8
/** New nodes have room to spare, or else the first key added to each would split it, and its parents too. */
const ROOMY = 24

export class Node<K, V> {
  /** 0 for a leaf. */
  declare readonly height: number
  /** The number of entries under this node. */
  declare readonly size: number
  /** A leaf's keys, or the last key under each child. */
  declare readonly keys: readonly K[]
  /** A leaf's values, or a branch's children. */
  declare readonly slots: readonly (V | Node<K, V>)[]
  /** What `sumOf` has found for the entries under this node. */
  declare sum: number | undefined

  constructor(height: number, size: number, keys: readonly K[], slots: readonly (V | Node<K, V>)[]) {
    this.height = height
    this.size = size
    this.keys = keys
    this.slots = slots
    this.sum = undefined
  }
}

export function childAt<K, V>(branch: Node<K, V>, index: number): Node<K, V> {
  return branch.slots[index] as Node<K, V>
}

/** The index of the first of `keys` that is not before `key`, or their number if all are. */
export function search<K>(keys: readonly K[], key: K, order: Order<K>): number {
  let low = 0
  let high = keys.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (order(keys[middle], key) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** A tree of keys that are sorted and distinct, in linear time. */
export function build<K, V>(keys: readonly K[], slots: readonly (V | Node<K, V>)[], height = 0): Node<K, V> {
  const nodes = divide(height, keys, slots)
  return nodes.length === 1 ? nodes[0] : build<K, V>(nodes.map(lastKeyOf), nodes, height + 1)
}

/** Given the entry under a key, if there is one, says what is to be there: an entry with an equal key, or none. */
export type Change<K, V> = (old: [K, V] | undefined) => readonly [K, V] | undefined

/** The tree after a change at `key`. It is the same tree if nothing changed. */
export function edit<K, V>(root: Node<K, V>, key: K, change: Change<K, V>, order: Order<K>): Node<K, V> {
  return asRoot(editUnder(root, key, change, order))
}

function editUnder<K, V>(node: Node<K, V>, key: K, change: Change<K, V>, order: Order<K>): Node<K, V> {
  const { keys, slots, size } = node
  const index = search(keys, key, order)
  if (node.height) {
    // A key beyond the last belongs in the last child.
    const at = Math.min(index, keys.length - 1)
    return withChild(node, at, editUnder(childAt(node, at), key, change, order))
  }
  if (index === size || order(keys[index], key)) {
    const added = change(undefined)
    if (!added) return node
    return new Node(0, size + 1, spliced(keys, index, 0, [added[0]]), spliced(slots, index, 0, [added[1]]))
  }
  const entry = change([keys[index], slots[index] as V])
  if (!entry) return new Node(0, size - 1, spliced(keys, index, 1, []), spliced(slots, index, 1, []))
  const nextKeys = replaced(keys, index, entry[0])
  const nextSlots = replaced(slots, index, entry[1])
  return nextKeys === keys && nextSlots === slots ? node : new Node(0, size, nextKeys, nextSlots)
}

/** The branch with an edited child, which is split or joined to a neighbour if its width calls for that. */
function withChild<K, V>(branch: Node<K, V>, index: number, child: Node<K, V>): Node<K, V> {
  const { height, keys, slots } = branch
  const old = childAt(branch, index)
  if (child === old) return branch
  const size = branch.size + child.size - old.size
  const width = child.keys.length
  if (width >= NARROWEST && width <= WIDEST) {
    return new Node(height, size, replaced(keys, index, lastKeyOf(child)), replaced(slots, index, child))
  }

  if (width > WIDEST)
    return withChildren(branch, size, index, 1, divide(child.height, child.keys, child.slots))
  const start = Math.max(index - 1, 0)
  const left = index ? childAt(branch, start) : child
  const right = index ? child : childAt(branch, 1)
  const joined = divide(child.height, left.keys.concat(right.keys), left.slots.concat(right.slots))
  return withChildren(branch, size, start, 2, joined)
}

/** The branch with `children` in place of `count` of its own. */
function withChildren<K, V>(
  branch: Node<K, V>,
  size: number,
  start: number,
  count: number,
  children: Node<K, V>[],
): Node<K, V> {
  const keys = spliced(branch.keys, start, count, children.map(lastKeyOf))
  return new Node(branch.height, size, keys, spliced(branch.slots, start, count, children))
}

/** The tree grows a level when its root is too wide, and loses one when the root has a single child. */
function asRoot<K, V>(node: Node<K, V>): Node<K, V> {
  if (node.keys.length > WIDEST) return build(node.keys, node.slots, node.height)
  return node.height && node.keys.length === 1 ? childAt(node, 0) : node
}

/** The fewest roomy nodes that can hold these keys and slots, all about as wide. */
function divide<K, V>(height: number, keys: readonly K[], slots: readonly (V | Node<K, V>)[]): Node<K, V>[] {
  const count = Math.ceil(keys.length / ROOMY) || 1
  const nodes: Node<K, V>[] = []
  for (let index = 0; index < count; index++) {
    const start = Math.floor((keys.length * index) / count)
    const end = Math.floor((keys.length * (index + 1)) / count)
    const own = slots.slice(start, end)
    const size = height ? (own as Node<K, V>[]).reduce((total, child) => total + child.size, 0) : own.length
    nodes.push(new Node(height, size, keys.slice(start, end), own))
  }
  return nodes
}

function lastKeyOf<K, V>(node: Node<K, V>): K {
  return node.keys[node.keys.length - 1]
}

/** The list with `item` at `index`. It is copied only if that is a change, so versions mostly share their keys. */
function replaced<T>(list: readonly T[], index: number, item: T): readonly T[] {
  if (Object.is(list[index], item)) return list
  const copy = list.slice()
  copy[index] = item
  return copy
}

/** `toSpliced`, which not every engine has. Unlike `splice` on a copy, it leaves no spare room in the result. */
function spliced<T>(list: readonly T[], start: number, count: number, items: readonly T[]): T[] {
  const copy = Array<T>(list.length - count + items.length)
  let length = 0
  for (let index = 0; index < start; index++) copy[length++] = list[index]
  for (let index = 0; index < items.length; index++) copy[length++] = items[index]
  for (let index = start + count; index < list.length; index++) copy[length++] = list[index]
  return copy
}
