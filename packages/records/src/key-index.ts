import { hash } from '@selfsame/equality'
import { type Entry, HashTable } from '@selfsame/equality/internal'

/** How a collection treats its keys. */
export interface Keying {
  /** Makes the frozen form in which a key is stored. */
  readonly lock: (key: unknown) => unknown
  /** Gives the value that a key counts as, if that is not the key itself. */
  readonly by?: ((key: never) => unknown) | undefined
}

export interface Slot extends Entry<Slot> {
  /** The key under which the native collection holds this entry. */
  readonly stored: unknown
  /** A map's value, kept here too so that `get` needs one lookup and not two. */
  value: unknown
}

/**
 * Finds, by value, the key that a native `Map` or `Set` holds. The entries stay in native storage, so order,
 * iteration, printing and `structuredClone` are the platform's own.
 */
export class KeyIndex extends HashTable<Slot> {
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

  lookUp(key: unknown): Slot | undefined {
    if (this.by) key = this.by(key as never)
    return this.find(key, hash(key))
  }

  /** The slot for `key`, made if there is none. */
  claim(key: unknown, value: unknown): Slot {
    const probe = this.by ? this.by(key as never) : key
    const code = hash(probe)
    const slot = this.find(probe, code)
    if (slot) return slot
    const stored = this.lock(key)
    return this.add({ key: this.by ? this.lock(probe) : stored, hash: code, chain: undefined, stored, value })
  }

  /** Removes the slot for `key`, and returns it. */
  release(key: unknown): Slot | undefined {
    const slot = this.lookUp(key)
    if (slot) this.remove(slot)
    return slot
  }
}
