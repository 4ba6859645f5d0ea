import { compare } from '@selfsame/equality'

/**
 * One version of one item of a collection, with all that decides its position. It is never changed. It is a class
 * because V8 would put a literal that mostly survives straight into old space, which slows a first read by a fifth.
 */
export class Entry {
  /** Its slot in the stage that made it. */
  declare readonly slot: number
  declare readonly item: unknown
  /** Whether the item is, or was made from, an object that its owner edits in place. */
  declare readonly isMutable: boolean
  /** What it is sorted by. Where the order is the source's, this is the key that identifies it there. */
  declare readonly key: unknown
  /** Orders entries whose keys do not: a rank in the source, or the entry in the sort before this one. */
  declare readonly tie: number | Entry

  constructor(slot: number, item: unknown, isMutable: boolean, key: unknown, tie: number | Entry) {
    this.slot = slot
    this.item = item
    this.isMutable = isMutable
    this.key = key
    this.tie = tie
  }
}

/** The order of a collection. */
export interface Order {
  /** 1 for ascending keys, -1 for descending, and 0 if the collection has its source's order. */
  readonly direction: number
  readonly compare: (left: Entry, right: Entry) => number
}

export const SOURCE_ORDER: Order = {
  direction: 0,
  compare: (left, right) => (left.tie as number) - (right.tie as number),
}

/** The order of a stable sort of a collection that had the order `before`. */
export function orderByKey(direction: number, before: Order): Order {
  return {
    direction,
    compare: (left, right) =>
      direction * compareKeys(left.key, right.key) ||
      (before.direction
        ? before.compare(left.tie as Entry, right.tie as Entry)
        : before.compare(left, right)),
  }
}

/** `compare`, which takes several times as long to reach the same answer for two numbers or two strings. */
export function compareKeys(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') {
    if (left < right) return -1
    if (left > right) return 1
    if (left === right) return 0
  } else if (typeof left === 'string' && typeof right === 'string') {
    if (left === right) return 0
    return left < right ? -1 : 1
  }
  return compare(left, right)
}
