import { STABLE, pairUp, seal } from '@selfsame/core/internal'
import { equals } from '@selfsame/equality'
import { type Freezing, freezePart, startFreezing } from './freezing.ts'
import { frozenError } from './read-only.ts'

/**
 * A copy that cannot change and is equal to `value`, for a key that is compared but seldom looked into. Unlike
 * `snapshot`, it keeps a map's equal keys apart and reuses what immer has locked, and it bundles 1 kB smaller.
 */
export function privateCopy<T>(value: T): T {
  return freezePart(value, undefined, startFreezing(STABLE, lockedNative)) as T
}

/** A native map or set whose own methods refuse writes, and search for a key by value. */
function lockedNative(kind: 'map' | 'set', parts: unknown[], walk: Freezing): object {
  const copy = kind === 'map' ? new Map(pairUp(parts)) : new Set(parts)
  for (const name of ['get', 'has', 'set', 'add', 'delete', 'clear', 'getOrInsert', 'getOrInsertComputed']) {
    const native = Reflect.get(copy, name) as ((key: unknown) => unknown) | undefined
    const value = (key: unknown): unknown => {
      if (name !== 'get' && name !== 'has') throw frozenError(name, kind)
      const held = typeof key === 'object' && [...copy.keys()].find((other) => equals(other, key))
      return native!.call(copy, held || key)
    }
    if (native) Object.defineProperty(copy, name, { value })
  }
  return seal(copy, walk.flags & STABLE)
}
