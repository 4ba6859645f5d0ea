import { identical } from '@selfsame/equality/internal'
import { type Readable, untracked } from '@selfsame/selectors'
import { dependOn, engineBatch, engineComputed, signal, write } from '@selfsame/selectors/internal'

/** A readable as a node of the graph. */
export interface Mirror {
  readonly get: () => unknown
  /** Looks for a change that the readable has not announced yet, as when another listener is called first. */
  readonly poll?: () => void
}

/** A readable's value, which does not become a dependency, or `undefined` if reading it throws. */
export function peek(source: Readable<unknown>): unknown {
  try {
    return untracked(() => source.get())
  } catch {
    // Whoever reads the collection meets the error.
    return undefined
  }
}

/** Brings a user's own readable into the graph. It is subscribed to only while something watches the result. */
export function mirror(source: Readable<unknown>): Mirror {
  const version = signal(0)
  /** What the node last read, or `undefined` if that threw. */
  let last: unknown
  let stop: (() => void) | undefined

  function invalidate(): void {
    version.value = version.peek() + 1
  }

  const node = engineComputed(
    () => {
      dependOn(version)
      // With no subscription, nothing would tell of a change. So each read leaves the node stale for the next.
      if (!stop) invalidate()
      last = undefined
      last = source.get()
      return last
    },
    {
      watched() {
        stop = source.subscribe(() => {
          if (stop) engineBatch(() => write(version, version.peek() + 1))
        })
      },
      unwatched() {
        stop?.()
        stop = undefined
        invalidate()
      },
    },
  )

  return {
    get: () => node.value,
    poll() {
      if (stop && !identical(last, peek(source))) invalidate()
    },
  }
}
