import { hash } from '@selfsame/equality'
import { HashTable } from '@selfsame/equality/internal'

/** How a collection treats its keys. */
export interface Keying {
  /** Makes the frozen form in which a key is stored. */
  readonly lock: (key: unknown) => unknown
  /** Gives the value that a key counts as, if that is not the key itself. */
  readonly by?: ((key: never) => unknown) | undefined
}

/** A key that no native collection holds. */
const MISSING = Symbol()

/**
 * Finds, by value, the key that a native `Map` or `Set` holds. The entries stay in native storage, so order,
 * iteration, printing and `structuredClone` are the platform's own.
 *
 * With `by`, the table leads from what a key counts as to the key. Without, it leads from the key to a map's
 * value, so that `get` needs one lookup and not two.
 */
export class KeyIndex extends HashTable<unknown> {
  readonly lock: Keying['lock']
  readonly by: Keying['by']

  constructor({ lock, by }: Keying) {
    super()
    this.lock = lock
    this.by = by
  }

  /** Whether `key` needs the index. The native lookup is already right for primitives. */
  covers(key: unknown): boolean {
    return typeof key === 'object' || this.by !== undefined
  }

  /** The stored key that is equal to `key`, or `MISSING`. With `release`, the index then forgets it. */
  lookUp(key: unknown, release = false): unknown {
    if (!this.covers(key)) return key
    if (this.by) key = this.by(key as never)
    const code = hash(key)
    const place = this.placeOf(key, code)
    if (place < 0) return MISSING
    const stored = this.by ? this.valueAt(place) : this.keyAt(place)
    if (release) this.remove(this.keyAt(place), code)
    return stored
  }

  /** The stored key that is equal to `key`, made if there is none. */
  claim(key: unknown, value?: unknown): unknown {
    if (!this.covers(key)) return key
    const probe = this.by ? this.by(key as never) : key
    const code = hash(probe)
    const place = this.placeOf(probe, code)
    if (place >= 0) {
      if (this.by) return this.valueAt(place)
      this.setAt(place, value)
      return this.keyAt(place)
    }
    const stored = this.lock(key)
    this.add(this.by ? this.lock(probe) : stored, code, this.by ? stored : value)
    return stored
  }
}
