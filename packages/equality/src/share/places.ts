/** Old objects that have a place already, and so can stand in for no other. */
export interface Reserved {
  has(part: unknown): boolean
}

/** Reserves more objects beside those of `outer`, which may be very many and so are not copied. */
export class Places implements Reserved {
  readonly #own = new Set<unknown>()
  readonly #outer: Reserved | undefined

  constructor(outer: Reserved | undefined) {
    this.#outer = outer
  }

  add(part: unknown): void {
    this.#own.add(part)
  }

  has(part: unknown): boolean {
    return this.#own.has(part) || !!this.#outer?.has(part)
  }
}
