import { isTuple } from './keys.ts'

/** Any longer array is more likely a list of its own than a few columns. */
const WIDEST = 8

/**
 * A key for each of a fixed number of slots. Arrays such as `[team, pay]` are laid end to end in one list, since
 * keeping so many small objects would take the garbage collector longer than a whole sort.
 */
export class KeyColumn {
  readonly #slots: number
  /** The length of the arrays that it takes apart, or 0 if it holds keys as they are. */
  readonly #width: number
  readonly #parts: unknown[]
  readonly #scratch: unknown[] = []

  /** Keys are expected to be like `first`. */
  constructor(slots: number, first: unknown) {
    this.#slots = slots
    this.#width = isTuple(first) && first.length <= WIDEST ? first.length : 0
    this.#parts = Array<unknown>(slots * (this.#width || 1))
  }

  /** Says whether the key fits. */
  add(slot: number, key: unknown): boolean {
    const width = this.#width
    if (slot >= this.#slots) return false
    if (!width) this.#parts[slot] = key
    else if (!isTuple(key) || key.length !== width) return false
    for (let at = 0; at < width; at++) this.#parts[slot * width + at] = (key as unknown[])[at]
    return true
  }

  /** A slot's key, which holds only until the next call. */
  peek(slot: number): unknown {
    const width = this.#width
    if (!width) return this.#parts[slot]
    for (let at = 0; at < width; at++) this.#scratch[at] = this.#parts[slot * width + at]
    return this.#scratch
  }

  take(slot: number): unknown {
    const width = this.#width
    const key = width ? this.#parts.slice(slot * width, (slot + 1) * width) : this.#parts[slot]
    this.clear(slot)
    return key
  }

  clear(slot: number): void {
    const width = this.#width || 1
    if (slot < this.#slots) for (let at = 0; at < width; at++) this.#parts[slot * width + at] = undefined
  }
}
