import { ValueError } from '@selfsame/core'
import {
  type ReadonlySignal,
  dependOn,
  engineComputed,
  refusingWrites,
  withSignalsRead,
} from '@selfsame/selectors/internal'

/** Some signals, and whether any of them has changed since this was made. */
interface Watch {
  readonly signals: readonly ReadonlySignal<unknown>[]
  readonly hasChanged: ReadonlySignal<boolean>
}

function watch(signals: readonly ReadonlySignal<unknown>[]): Watch {
  let runs = 0
  const hasChanged = engineComputed(() => {
    if (runs++) return true
    for (const signal of signals) {
      try {
        dependOn(signal)
      } catch {
        // The callback that read it has met this error already.
      }
    }
    return false
  })
  hasChanged.peek()
  return { signals, hasChanged }
}

function writeInCallback(): ValueError {
  return new ValueError('invalid-argument', "A live collection's callback wrote to a store or registry", {
    advice: 'Write from a listener or an effect.',
  })
}

/**
 * Runs a stage's callbacks, and remembers the readables that they read. The graph alone would remember only the
 * last run, which saw only the items that had just changed.
 */
export class Callbacks {
  readonly #read = new Set<ReadonlySignal<unknown>>()
  /** Each is under half the size of the one before, so there are few to check, and adding a signal is cheap. */
  readonly #watches: Watch[] = []
  /** How many signals the first run read. */
  #firstCount: number | undefined

  /**
   * Whether to replace this, and run the callbacks again for every item: because something that they read has
   * changed, or because most of what is remembered may have been read for items that have since left.
   */
  isStale(rows: number): boolean {
    const isCrowded = this.#read.size > 256 + 2 * ((this.#firstCount ?? 0) + rows)
    return isCrowded || this.#watches.some(({ hasChanged }) => hasChanged.peek())
  }

  /** Runs `action`, and makes all that the callbacks have read so far a dependency. */
  run(action: () => void): void {
    const added: ReadonlySignal<unknown>[] = []
    try {
      withSignalsRead(
        () => refusingWrites(writeInCallback, action),
        (signal) => {
          if (!this.#read.has(signal)) added.push(signal)
          this.#read.add(signal)
        },
      )
    } finally {
      this.#firstCount ??= added.length
      if (added.length) this.#watch(added)
      for (const { hasChanged } of this.#watches) dependOn(hasChanged)
    }
  }

  #watch(signals: readonly ReadonlySignal<unknown>[]): void {
    while (this.#watches.length && this.#watches.at(-1)!.signals.length <= 2 * signals.length) {
      signals = this.#watches.pop()!.signals.concat(signals)
    }
    this.#watches.push(watch(signals))
  }
}
