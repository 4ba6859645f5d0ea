const CHUNK = 512

/** After this many inserts and removals, cutting a long list up costs less than shifting it again. */
const MOST_SHIFTS = 16

/** A list that takes very many inserts and removals, as a shuffle needs, without shifting every item for each. */
export class ChunkedList {
  length: number
  readonly #chunks: unknown[][]
  #shifts = 0
  /** Where in its chunk the position that was last found is. */
  #offset = 0

  constructor(items: readonly unknown[]) {
    this.length = items.length
    this.#chunks = [Array.from(items)]
  }

  get(at: number): unknown {
    return this.#chunks[this.#find(at)][this.#offset]
  }

  set(at: number, item: unknown): void {
    const chunk = this.#chunks[this.#find(at)]
    chunk[this.#offset] = item
  }

  insert(at: number, item: unknown): void {
    this.#chunkToShift(at).splice(this.#offset, 0, item)
    this.length++
  }

  remove(at: number): void {
    this.#chunkToShift(at).splice(this.#offset, 1)
    this.length--
  }

  toArray(): unknown[] {
    return this.#chunks.length === 1 ? this.#chunks[0].slice() : this.#chunks.flat()
  }

  #find(at: number): number {
    const chunks = this.#chunks
    let index = 0
    while (index < chunks.length - 1 && at >= chunks[index].length) at -= chunks[index++].length
    this.#offset = at
    return index
  }

  #chunkToShift(at: number): unknown[] {
    const index = this.#find(at)
    const chunk = this.#chunks[index]
    if (++this.#shifts <= MOST_SHIFTS || chunk.length <= 2 * CHUNK) return chunk
    const pieces: unknown[][] = []
    for (let start = 0; start < chunk.length; start += CHUNK) pieces.push(chunk.slice(start, start + CHUNK))
    this.#chunks.splice(index, 1, ...pieces)
    return this.#chunks[this.#find(at)]
  }
}
