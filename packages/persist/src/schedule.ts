import { after, watchPage } from './host.ts'

// A save waits ten times as long as the last one took to make, within these bounds in milliseconds. So a small
// state is saved almost at once, and a large one that keeps changing leaves the page most of its time.
const SHORTEST_DELAY = 20
const LONGEST_DELAY = 1000

/** Decides when to save: soon after a write, and at once when the page may be about to go. */
export class Schedule {
  readonly #save: () => void
  #cancelTimer: (() => void) | undefined
  #hiddenAt = -Infinity
  #leftAt = -Infinity

  constructor(save: () => void) {
    this.#save = save
  }

  get isPending(): boolean {
    return !!this.#cancelTimer
  }

  /** Whether the page has just been hidden, and so may be gone before a timer fires. */
  get isUrgent(): boolean {
    return Date.now() - this.#hiddenAt < LONGEST_DELAY
  }

  /** Whether the page is being closed or left. */
  get isLeaving(): boolean {
    return Date.now() - this.#leftAt < LONGEST_DELAY
  }

  /** `lastTime` is how many milliseconds the last save took to make. */
  soon(lastTime: number): void {
    if (this.isUrgent) void Promise.resolve().then(this.#save)
    this.#cancelTimer ??= after(Math.min(Math.max(lastTime * 10, SHORTEST_DELAY), LONGEST_DELAY), this.#save)
  }

  cancel(): void {
    this.#cancelTimer?.()
    this.#cancelTimer = undefined
  }

  /** Follows the page, and calls `onShow` when it comes back. Returns the function that stops it. */
  watch(onShow: () => void): () => void {
    const onHide = (isLeaving: boolean): void => {
      this.#hiddenAt = Date.now()
      if (isLeaving) this.#leftAt = this.#hiddenAt
      this.#save()
    }
    return watchPage(onHide, () => {
      this.#hiddenAt = -Infinity
      this.#leftAt = -Infinity
      onShow()
    })
  }
}
