import { write } from '../graph/cycles.ts'
import { type ReadonlySignal, computed, dependOn, read, signal } from '../graph/engine.ts'
import { markHeld } from '../graph/derived-sharing.ts'

/** One read of a registry, such as `get(key)`, as a node of the graph. */
export class Cell<T> {
  readonly key: unknown
  readonly #version = signal(0)
  readonly #box: ReadonlySignal<readonly [T]>
  #presence: ReadonlySignal<boolean> | undefined
  #last: readonly [T] | undefined

  /** A cell is in `watched` while something depends on it. Otherwise only its readers keep it alive. */
  constructor(key: unknown, compute: (previous: T | undefined) => T, watched: Set<object>) {
    this.key = key
    // A write only says that the result may differ. The box stays the same if it turns out not to, as after a
    // failed transaction, and then nobody is woken.
    this.#box = computed(
      () => {
        dependOn(this.#version)
        const result = compute(this.#last?.[0])
        markHeld(result, this.#last?.[0])
        if (!this.#last || !Object.is(this.#last[0], result)) this.#last = [result]
        return this.#last
      },
      { watched: () => void watched.add(this), unwatched: () => void watched.delete(this) },
    )
  }

  get(): T {
    return read(this.#box)[0]
  }

  /** Whether there is a result, for readers that a change from one result to another must not wake. */
  has(): boolean {
    this.#presence ??= computed(() => this.get() !== undefined)
    return read(this.#presence)
  }

  /** `isEdited` wakes the readers even if the result is the same object, because that was edited in place. */
  touch(isEdited: boolean): void {
    if (isEdited) this.#last = undefined
    write(this.#version, this.#version.peek() + 1)
  }
}
