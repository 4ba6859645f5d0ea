/** What a walk over two values has noted about pairs of their parts, by reference. */
export class PairMap<T> {
  readonly #rows = new Map<unknown, Map<unknown, T>>()

  get(left: unknown, right: unknown): T | undefined {
    return this.#rows.get(left)?.get(right)
  }

  set(left: unknown, right: unknown, note: T): void {
    this.#rows.set(left, (this.#rows.get(left) ?? new Map<unknown, T>()).set(right, note))
  }
}
