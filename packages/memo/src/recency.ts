/** What `Recency` writes on its items. */
export interface Stamped {
  /** When it was last used, on a clock that counts uses. */
  used: number
  place: number
}

/**
 * Items in exact order of use. A use only stamps its item, which saves a third of the cost of a hit against
 * moving it in a linked list. The items are sorted when that order is needed, and again only once every one of
 * them has been used or removed, so a sort is paid for by as many calls as it has items.
 */
export class Recency<T extends Stamped> {
  size = 0
  /** The items as last sorted, then those added since. A removed one leaves a gap. */
  #items: (T | undefined)[] = []
  #clock = 0
  #sortedAt = 0
  /** Every item before this place has been added, used or removed since the sort. */
  #cursor = 0

  touch(item: T): void {
    item.used = ++this.#clock
  }

  insert(item: T): void {
    item.place = this.#items.push(item) - 1
    this.size++
    this.touch(item)
  }

  /** Removes an item, and says whether it was still there. */
  drop(item: T): boolean {
    if (this.#items[item.place] !== item) return false
    this.#items[item.place] = undefined
    this.size--
    if (this.size * 3 < this.#items.length) this.sorted()
    return true
  }

  /** The least recently used item. There must be one. */
  oldest(): T {
    for (; this.#cursor < this.#items.length; this.#cursor++) {
      const item = this.#items[this.#cursor]
      if (item && item.used <= this.#sortedAt) return item
    }
    return this.sorted()[0]
  }

  /** Every item, least recently used first. */
  sorted(): T[] {
    const items = this.#items.filter((item) => !!item).sort((a, b) => a.used - b.used)
    this.#items = []
    for (const item of items) item.place = this.#items.push(item) - 1
    this.#sortedAt = this.#clock
    this.#cursor = 0
    return items
  }
}
