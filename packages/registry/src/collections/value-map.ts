import { checkIterable, checkObject, within } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { KeyedMap, snapshot } from '@selfsame/records/internal'
import { type KeyOptions, byOf, keepOptions, optionsOf } from './key-options.ts'

/**
 * A `Map` keyed by value. A key is frozen on the way in, so editing the original loses nothing. Values are
 * held as they are.
 *
 * @example
 * ```ts
 * const terrain = new ValueMap([[{ x: 0, y: 1 }, 'water']])
 * terrain.get({ y: 1, x: 0 }) // => 'water'
 * ```
 */
export class ValueMap<K, V> extends KeyedMap<K, V> {
  constructor(entries?: Iterable<readonly [K, V]> | null, options?: KeyOptions<K>) {
    super({ lock: snapshot, by: byOf(options) })
    keepOptions(this, options)
    checkIterable("ValueMap's entries", entries ?? [])
    let position = 0
    for (const entry of entries ?? []) {
      try {
        checkObject("ValueMap's entry", entry)
        this.set(entry[0], entry[1])
      } catch (error) {
        throw within(error, position)
      }
      position++
    }
  }

  /** @internal */
  [rebuildKey](entries: [K, V][]): ValueMap<K, V> | undefined {
    return this.constructor === ValueMap ? new ValueMap(entries, optionsOf(this)) : undefined
  }
}
