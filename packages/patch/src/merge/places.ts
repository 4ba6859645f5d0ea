import type { Dictionary } from '@selfsame/core/internal/kinds'
import { persistenceOf } from '@selfsame/core/internal/parts'
import type { SortedMap } from '@selfsame/records'
import { KeyedMap } from '@selfsame/records/internal'
import { MISSING, containerKindOf, containerLike, contentsOf } from '../containers.ts'

/** A position in one version of a value. Unlike a reference, it tells an item from its copy in another list. */
export class Place {
  readonly value: unknown
  readonly parent: Place | undefined
  readonly key: unknown
  readonly depth: number
  /** Only those that have been asked for. */
  #parts: Map<unknown, Place> | undefined
  #replacement: (() => unknown) | undefined
  #hasReplacementInside = false

  constructor(value: unknown, parent?: Place, key?: unknown) {
    this.value = value
    this.parent = parent
    this.key = key
    this.depth = parent ? parent.depth + 1 : 0
  }

  path(): unknown[] {
    return this.parent ? this.parent.path().concat([this.key]) : []
  }

  /** The place at `key`, which is the same object each time. */
  at(key: unknown): Place {
    const isMap = containerKindOf(this.value) === 'map'
    this.#parts ??= isMap ? new KeyedMap({ lock: (own) => own }) : new Map()
    let part = this.#parts.get(key)
    if (!part) {
      const value = isMap
        ? (this.value as Map<unknown, unknown>).get(key)
        : (this.value as Dictionary)[key as string]
      part = new Place(value, this, key)
      this.#parts.set(key, part)
    }
    return part
  }

  /** Says what is to stand here when a container around it is rebuilt. `MISSING` takes an item out of its list. */
  replace(replacement: () => unknown): void {
    this.#replacement = replacement
    for (let around = this.parent; around; around = around.parent) around.#hasReplacementInside = true
  }

  /** The value, with the replacements inside it. */
  rebuilt(): unknown {
    if (!this.#hasReplacementInside) return this.value
    const changes = Array.from(this.#parts!.values())
      .map((part) => ({ part, value: part.#replacement ? part.#replacement() : part.rebuilt() }))
      .filter(({ part, value }) => !Object.is(value, part.value))
    if (!changes.length) return this.value

    const container = this.value as object
    const kind = containerKindOf(container)!
    if (kind === 'map' && persistenceOf(container)) {
      const sorted = container as SortedMap<unknown, unknown>
      return changes.reduce((map, { part, value }) => map.with(part.key, value), sorted)
    }
    const changed = new Map(changes.map(({ part, value }) => [part, value]))
    const { keys, values } = contentsOf(container, kind)
    const parts = Array.from(values, (value, at) => {
      const part = this.#parts!.get(kind === 'array' ? at : keys[at])!
      return changed.has(part) ? changed.get(part) : value
    })
    const kept = parts.filter((part) => part !== MISSING)
    return containerLike(container, kind, keys, kept)
  }
}
