import { isImmutableAtom, tagOf } from './atoms.ts'
import { type ContainerKind, isContainer, kindOf } from './kinds.ts'
import { MAX_DEPTH } from './limits.ts'
import { FROZEN, SETTLED, STABLE, flagsOf, addFlags } from './mark.ts'
import { keysOf, partsOf } from './parts.ts'

/**
 * Which of `FROZEN` and `STABLE` hold for any value. Data that someone else froze is checked once, and the
 * finding kept. A negative finding is not, because the parts at fault may be frozen later.
 */
export function recognise(value: unknown, ancestors?: object[]): number {
  if (typeof value !== 'object' || value === null) return SETTLED
  const known = flagsOf(value)
  if (known) return known & SETTLED
  const kind = kindOf(value)
  if (kind === 'atom') return isImmutableAtom(tagOf(value)) ? SETTLED : 0
  // A `valueKey` promises never to change. A `hashCode` makes no such promise.
  if (!isContainer(kind)) return kind === 'custom' ? FROZEN : SETTLED
  if (!Object.isFrozen(value)) return 0
  ancestors ??= []
  if (ancestors.length > MAX_DEPTH || ancestors.includes(value)) return 0

  let flags = lockOf(value, kind)
  const parts = flags ? partsOf(value, kind) : []
  ancestors.push(value)
  for (let index = 0; flags && index < parts.length; index++) flags &= recognise(parts[index], ancestors)
  ancestors.pop()
  if (flags) addFlags(value, flags)
  return flags
}

/** What `Object.freeze` has achieved for the container itself. */
function lockOf(value: object, kind: ContainerKind): number {
  // Freezing leaves a collection's entries open. immer closes them by shadowing the methods that write.
  if (kind === 'map' || kind === 'set') return Object.hasOwn(value, 'clear') ? STABLE : 0
  // A mutable record's fields are accessors that refuse writes once it is frozen.
  if (kind === 'record') return SETTLED
  // A getter can answer differently each time.
  for (const key of kind === 'array' ? (value as unknown[]).keys() : keysOf(value, kind)) {
    if (Object.getOwnPropertyDescriptor(value, key)?.get) return 0
  }
  return SETTLED
}

/** The flags of a frozen container that holds these parts. */
export function flagsFrom(parts: readonly unknown[]): number {
  let flags = SETTLED
  for (let index = 0; flags && index < parts.length; index++) {
    if (typeof parts[index] === 'object') flags &= recognise(parts[index])
  }
  return flags
}
