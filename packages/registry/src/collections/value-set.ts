import { checkIterable, within } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import type { SetLike } from '@selfsame/records'
import { KeyedSet, snapshot } from '@selfsame/records/internal'
import { type KeyOptions, byOf, keepOptions, optionsOf } from './key-options.ts'

/**
 * A `Set` whose members count by value, and are frozen on the way in. It has the set methods of ES2025 on
 * every engine.
 *
 * @example
 * ```ts
 * new ValueSet([[1, 2], [1, 2], [2, 1]]).size // => 2
 * ```
 */
export class ValueSet<T> extends KeyedSet<T> {
  // The inherited methods, which return a set of this class.
  declare union: <U>(other: SetLike<U>) => ValueSet<T | U>
  declare intersection: <U>(other: SetLike<U>) => ValueSet<T & U>
  declare difference: <U>(other: SetLike<U>) => ValueSet<T>
  declare symmetricDifference: <U>(other: SetLike<U>) => ValueSet<T | U>

  constructor(members?: Iterable<T> | null, options?: KeyOptions<T>) {
    super({ lock: snapshot, by: byOf(options) })
    keepOptions(this, options)
    checkIterable("ValueSet's members", members ?? [])
    let position = 0
    for (const member of members ?? []) {
      try {
        this.add(member)
      } catch (error) {
        throw within(error, position)
      }
      position++
    }
  }

  /** @internal */
  [rebuildKey](members: T[]): ValueSet<T> {
    return new ValueSet(members, optionsOf(this))
  }
}
