import { keepKey } from '@selfsame/registry/internal'
import type { Readable } from '@selfsame/selectors'

/** For each readable that was ever inspected, a set that holds it for as long as something watches it. */
const keepers = new WeakMap<object, Set<object>>()

/**
 * A computed value or a live collection. Subscribing to it would make it run when the application has no use for
 * it, so it is only read around each write, and only while something else watches it.
 */
export class DerivedSource {
  readonly kind = 'derived'
  readonly name: string
  readonly readable: Readable<unknown>

  constructor(name: string, readable: Readable<unknown>) {
    this.name = name
    this.readable = readable
    if (keepers.has(readable)) return
    // This is how a family learns that a member is watched.
    const keeper = new Set<object>()
    keepers.set(readable, keeper)
    ;(readable as unknown as { [keepKey](keeper: Set<object>): void })[keepKey](keeper)
  }

  get isWatched(): boolean {
    return keepers.get(this.readable)!.size > 0
  }
}
