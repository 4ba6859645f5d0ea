import type { Readable } from '@selfsame/selectors'
import { type Changes, changesBetween } from '../explaining/changes.ts'
import { peek } from './read.ts'
import type { Recording, StateSource, Write } from './types.ts'

class Replacement implements Write {
  readonly weight = 0
  readonly before: unknown
  readonly #after: unknown
  #changes: Changes | undefined

  constructor(before: unknown, after: unknown) {
    this.before = before
    this.#after = after
  }

  changes(): Changes {
    this.#changes ??= changesBetween(this.before, this.#after)
    return this.#changes
  }
}

/** A store or a path, or else a readable from outside the graph, which has no `root`. */
export class StoreSource implements StateSource<Replacement> {
  readonly kind = 'state'
  readonly name: string
  readonly root: object | undefined
  readonly #readable: Readable<unknown>
  #last: unknown

  constructor(name: string, readable: Readable<unknown>, root: object | undefined) {
    this.name = name
    this.root = root
    this.#readable = readable
  }

  follow(recording: Recording): () => void {
    this.#last = peek(this.#readable)
    // A store's writes come through the hooks.
    if (this.root) return () => {}
    return this.#readable.subscribe(() => recording.span(() => recording.touch(this)))
  }

  take(): Replacement | undefined {
    const before = this.#last
    this.#last = peek(this.#readable)
    return Object.is(before, this.#last) ? undefined : new Replacement(before, this.#last)
  }

  checkpoint(): Replacement {
    return new Replacement(this.#last, this.#last)
  }

  stateBefore(writes: readonly Replacement[]): unknown {
    return writes.length ? writes[0].before : this.#last
  }
}
