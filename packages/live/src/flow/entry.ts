/**
 * One version of one item of a collection, with all that decides its position. It is never changed. It is a class
 * because V8 would put a literal that mostly survives straight into old space, which slows a first read by a fifth.
 */
export class Entry {
  /** Its slot in the stage that gave it its position. `Stage.placeOf` finds it in a later one. */
  declare readonly slot: number
  declare readonly item: unknown
  /** Whether the item is, or was made from, an object that its owner edits in place. */
  declare readonly isMutable: boolean
  /** What it is sorted by. Where the order is the source's, this is the key that identifies it there. */
  declare readonly key: unknown
  /** Orders entries whose keys do not: a rank in the source, or the entry in the order before this one. */
  declare readonly tie: number | Entry

  constructor(slot: number, item: unknown, isMutable: boolean, key: unknown, tie: number | Entry) {
    this.slot = slot
    this.item = item
    this.isMutable = isMutable
    this.key = key
    this.tie = tie
  }
}
