// A map or an object is compared with its last version key by key, and its entries are ranked as a list's are. Two
// versions of a `SortedMap` say what changed, and its entries need no ranks, since their keys order them.

import { invalidArgument } from '@selfsame/core/internal/checks'
import { kindOf } from '@selfsame/core/internal/kinds'
import { type Entry as Pair, persistenceOf } from '@selfsame/core/internal/parts'
import { changedStretch } from '@selfsame/patch/internal'
import { MAP_ORDER } from '../order/order.ts'
import type { Mirror } from './outside.ts'
import { RankedStage } from './ranked-stage.ts'

type AnyMap = ReadonlyMap<unknown, unknown>

/** The values of a readable map, `SortedMap` or object. */
export class MapSource extends RankedStage {
  readonly #source: Mirror
  /** By identity, as in a native map. A key that is replaced by an equal one is taken for a new one. */
  readonly #slotsByKey = new Map<unknown, number>()
  /** The last version, if that was a `SortedMap`. */
  #sorted: AnyMap | undefined
  /** Otherwise, its keys and values. */
  #keys: readonly unknown[] = []
  #values: readonly unknown[] = []

  constructor(source: Mirror) {
    super(MAP_ORDER, source.poll)
    this.#source = source
  }

  protected update(): void {
    const value = this.#source.get() as AnyMap
    const kind = kindOf(value)
    if (kind === 'object') this.#become(Object.keys(value), Object.values(value))
    else if (kind !== 'map') {
      throw invalidArgument(
        "The value of live's source",
        'a map or an object, or else an array with { key }',
        value,
      )
    } else if (persistenceOf(value)?.changes(value, value)) this.#becomeSorted(value)
    else this.#become(Array.from(value.keys()), Array.from(value.values()))
  }

  protected remember(key: unknown, slot: number): void {
    this.#slotsByKey.set(key, slot)
  }

  protected forget(key: unknown): void {
    this.#slotsByKey.delete(key)
  }

  #becomeSorted(map: AnyMap): void {
    const changes = this.#sorted && persistenceOf(map)!.changes(this.#sorted, map)
    if (!changes) this.#become([], [])
    const removed = new Set(changes?.[0].map(([key]) => key))
    for (const [key, item] of changes?.[1] ?? (map as Iterable<Pair>)) {
      if (removed.delete(key)) this.put(this.#slotsByKey.get(key)!, item, false, key, 0)
      else this.add(key, item)
    }
    for (const key of removed) this.drop(this.#slotsByKey.get(key)!)
    this.#sorted = map
  }

  #become(keys: readonly unknown[], values: readonly unknown[]): void {
    if (this.#sorted) for (const slot of Array.from(this.#slotsByKey.values())) this.drop(slot)
    this.#sorted = undefined

    const { start, oldEnd, end } = changedStretch(this.#keys, keys)
    const origins: number[] = []
    const newKeys: unknown[] = []
    for (let at = start, expected = start; at < end; at++) {
      const slot = this.#slotsByKey.get(keys[at])
      if (slot === undefined) {
        origins.push(-1)
        newKeys.push(keys[at])
      } else {
        if (slot !== this.slots[expected]) expected = this.positionOf(slot)
        origins.push(expected++)
      }
    }
    this.rearrange(values, { start, oldEnd, end, origins, newKeys })

    for (let at = 0; at < values.length; at++) {
      let origin = at
      if (at >= end) origin += oldEnd - end
      else if (at >= start) origin = origins[at - start]
      if (origin >= 0 && !Object.is(values[at], this.#values[origin])) this.place(at, values[at])
    }
    this.#keys = keys
    this.#values = values
  }
}
