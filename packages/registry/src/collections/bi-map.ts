import { ValueError } from '@selfsame/core'
import { checkIterable, checkObject, describe } from '@selfsame/core/internal/checks'
import { rebuildKey } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { KeyedMap, snapshot } from '@selfsame/records/internal'

// Passed by a BiMap to the constructor of its own inverse.
const INVERSE: readonly never[] = []

/**
 * A one-to-one `Map`. Keys and values both count by value, and are frozen on the way in.
 *
 * @example
 * ```ts
 * const seats = new BiMap([['Ann', [1, 'A']]])
 * seats.inverse.get([1, 'A']) // => 'Ann'
 * ```
 */
export class BiMap<K, V> extends KeyedMap<K, V> {
  /** The same pairs from value to key. It is live: a write to either side shows in both. */
  declare readonly inverse: BiMap<V, K>

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super({ lock: snapshot })
    if (entries === INVERSE) return
    const inverse = new BiMap<V, K>(INVERSE)
    Object.defineProperty(this, 'inverse', { value: inverse, configurable: true })
    Object.defineProperty(inverse, 'inverse', { value: this, configurable: true })
    checkIterable("BiMap's entries", entries ?? [])
    for (const entry of entries ?? []) {
      checkObject("BiMap's entry", entry)
      this.set(entry[0], entry[1])
    }
  }

  /** Pairs `key` with `value`, in place of its old value. Throws if another key has that value. */
  override set(key: K, value: V): this {
    const frozenKey = snapshot(key)
    const frozenValue = snapshot(value)
    const { inverse } = this
    if (inverse.has(frozenValue)) {
      const owner = inverse.get(frozenValue)
      if (equals(owner, frozenKey)) return this
      const problem = `Cannot pair ${describe(key)} with ${describe(value)}, which is paired with ${describe(owner)}`
      throw new ValueError('duplicate-key', problem, { advice: 'Delete that pair first.' })
    }
    if (this.has(frozenKey)) super.delete.call(inverse, this.get(frozenKey) as never)
    super.set.call(inverse, frozenValue as never, frozenKey as never)
    return super.set(frozenKey, frozenValue)
  }

  override delete(key: K): boolean {
    if (!this.has(key)) return false
    super.delete.call(this.inverse, this.get(key) as never)
    return super.delete(key)
  }

  override clear(): void {
    super.clear.call(this.inverse)
    super.clear()
  }

  /** @internal */
  [rebuildKey](): undefined {
    return undefined
  }
}
