import { sameKey } from './same-key.ts'

// Each place is three cells: a hash, a key and a value. An empty place has no hash.
const KEY = 1
const VALUE = 2
const WIDTH = 3

/**
 * The hash table behind every collection that is keyed by value. It keeps no order, and its keys must not change.
 *
 * It is one flat array, probed linearly, so a lookup in a large table waits for memory twice and not four times.
 * A native `Map` of buckets would not do: V8 keeps deleted entries in their chains until it next grows, so adding
 * and deleting one key again and again gets slower the larger the map is.
 */
export class HashTable<V, K = unknown> {
  size = 0
  #mask = 0
  #cells = Array<unknown>(WIDTH)

  /** Where the entry whose key `matches` is, or -1. The place holds until an entry is next added or removed. */
  placeOf(key: unknown, hash: number, matches: (stored: K, key: unknown) => boolean = sameKey): number {
    const cells = this.#cells
    // Thirty bits make a small integer in every engine, which an array holds without a box.
    hash >>= 2
    for (let place = (hash & this.#mask) * WIDTH; cells[place] !== undefined; place = next(place, cells)) {
      if (cells[place] === hash && matches(cells[place + KEY] as K, key)) return place
    }
    return -1
  }

  get(key: unknown, hash: number, matches?: (stored: K, key: unknown) => boolean): V | undefined {
    const place = this.placeOf(key, hash, matches)
    return place < 0 ? undefined : this.valueAt(place)
  }

  keyAt(place: number): K {
    return this.#cells[place + KEY] as K
  }

  valueAt(place: number): V {
    return this.#cells[place + VALUE] as V
  }

  setAt(place: number, value: V): void {
    this.#cells[place + VALUE] = value
  }

  /** Takes the entries of `other` in place of its own, with no key hashed or compared. */
  copyFrom(other: HashTable<V, K>): void {
    this.size = other.size
    this.#mask = other.#mask
    this.#cells = other.#cells.slice()
  }

  /** Adds an entry without looking for an equal key. */
  add(key: K, hash: number, value: V): void {
    this.size++
    if (this.size * 3 > (this.#mask + 1) * 2) this.#resize(this.#mask * 2 + 1)
    this.#put(hash >> 2, key, value)
  }

  /** Removes the entry that was added with this very key. */
  remove(key: K, hash: number): void {
    const cells = this.#cells
    let gap = this.placeOf(key, hash, Object.is)
    // An entry that passed over the gap on the way to its place moves back into it, and leaves a new gap.
    for (let place = next(gap, cells); cells[place] !== undefined; place = next(place, cells)) {
      const home = ((cells[place] as number) & this.#mask) * WIDTH
      if (gap < place ? home > gap && home <= place : home > gap || home <= place) continue
      for (let cell = 0; cell < WIDTH; cell++) cells[gap + cell] = cells[place + cell]
      gap = place
    }
    for (let cell = 0; cell < WIDTH; cell++) cells[gap + cell] = undefined
    this.size--
    if (this.size < this.#mask >> 3) this.#resize(this.#mask >> 1)
  }

  #put(code: number, key: unknown, value: unknown): void {
    const cells = this.#cells
    let place = (code & this.#mask) * WIDTH
    while (cells[place] !== undefined) place = next(place, cells)
    cells[place] = code
    cells[place + KEY] = key
    cells[place + VALUE] = value
  }

  #resize(mask: number): void {
    const old = this.#cells
    this.#mask = mask
    this.#cells = Array<unknown>((mask + 1) * WIDTH)
    for (let place = 0; place < old.length; place += WIDTH) {
      if (old[place] !== undefined) this.#put(old[place] as number, old[place + KEY], old[place + VALUE])
    }
  }
}

function next(place: number, cells: unknown[]): number {
  return place + WIDTH === cells.length ? 0 : place + WIDTH
}
