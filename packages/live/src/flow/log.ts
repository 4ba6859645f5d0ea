/** The cursor of a reader that has to look at everything. */
export const NOWHERE = -1

/**
 * What has changed lately, for any number of readers, each of which keeps its own cursor. The log knows nothing
 * of them. It forgets what is old, and stops recording when nobody reads it.
 */
export class Log<T> {
  /** The cursor of a reader that is up to date. */
  end = 0
  #recent: T[] | undefined
  #lastRead = 0

  /** `rows` is how many things a reader would look at without the log, which bounds how much is worth keeping. */
  add(change: T, rows: number): void {
    this.end++
    if (!this.#recent) return
    const length = this.#recent.push(change)
    if (length < 256 + (rows >> 2)) return
    const kept = length >> 1
    this.#recent = this.end - this.#lastRead > kept ? undefined : this.#recent.slice(-kept)
  }

  /** Says that anything may have changed. */
  forget(): void {
    this.end++
    this.#recent = undefined
  }

  /** The changes since `cursor`, with repeats, or `undefined` if they are no longer known. */
  since(cursor: number): T[] | undefined {
    this.#lastRead = this.end
    this.#recent ??= []
    const start = this.#recent.length - (this.end - cursor)
    return start < 0 ? undefined : this.#recent.slice(start)
  }
}
