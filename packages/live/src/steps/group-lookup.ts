import { hash } from '@selfsame/equality'
import type { Entry } from '../flow/entry.ts'
import type { Log } from '../flow/log.ts'
import { type Stage, grow } from '../flow/stage.ts'
import { keptKey } from '../order/keys.ts'
import type { Grouping } from './group.ts'
import type { Found, Lookup } from '../flow/lookup.ts'

/** The rows of a grouping by their keys, as they are in `stage`, which is the grouping or keeps its order. */
export class GroupLookup implements Lookup {
  readonly sameKey = undefined
  declare readonly log: Log<unknown>
  declare readonly poll: (() => void) | undefined
  readonly #stage: Stage
  readonly #grouping: Grouping
  /** The stage's entries when they were last seen, for the keys of those that leave. */
  #seen: (Entry | undefined)[] = []

  constructor(stage: Stage, grouping: Grouping) {
    this.log = stage.log
    this.poll = stage.poll
    this.#stage = stage
    this.#grouping = grouping
  }

  since(cursor: number): unknown[] | undefined {
    const { entries, log, sync } = this.#stage
    sync()
    const slots = log.since(cursor)
    if (!slots) {
      this.#seen = entries.slice()
      return undefined
    }
    const keys: unknown[] = []
    grow(this.#seen, entries.length)
    for (const slot of slots) {
      for (const entry of [this.#seen[slot], entries[slot]]) if (entry) keys.push(entry.key)
      this.#seen[slot] = entries[slot]
    }
    return keys
  }

  hashOf(key: unknown): number {
    return hash(key)
  }

  keep(key: unknown): unknown {
    return keptKey('join', key)
  }

  lookUp(key: unknown, code: number): Found | undefined {
    const slot = this.#grouping.slotOf(key, code)
    const place = slot === undefined ? -1 : this.#stage.placeOf(slot)
    return place < 0 ? undefined : this.#stage.entries[place]
  }
}
