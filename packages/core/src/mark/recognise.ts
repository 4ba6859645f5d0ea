import { isImmutableAtom, tagOf } from '../kinds/atoms.ts'
import { isDraft } from '../kinds/drafts.ts'
import { type ContainerKind, type Dictionary, isContainer } from '../kinds/kinds.ts'
import { MAX_DEPTH } from '../limits.ts'
import { FROZEN, SETTLED, STABLE, flagsOf, addFlags, seal } from './mark.ts'
import { namedKeysOf } from '../parts/named-properties.ts'
import { copyKindOf } from '../kinds/own-state.ts'
import { keysOf, partsOf } from '../parts/parts.ts'
import { persistenceOf } from '../parts/persistent.ts'

/**
 * Which of `FROZEN` and `STABLE` hold for any value. Data that someone else froze is checked once, and the
 * finding kept. A negative finding is not, because the parts at fault may be frozen later.
 */
export function recognise(value: unknown, ancestors?: object[]): number {
  if (typeof value !== 'object' || value === null) return SETTLED
  const known = flagsOf(value)
  if (known) return known & SETTLED
  const kind = copyKindOf(value)
  if (kind === 'atom') return isImmutableAtom(tagOf(value)) ? SETTLED : 0
  // A `valueKey` promises never to change. A `hashCode` makes no such promise.
  if (!isContainer(kind)) {
    if (isDraft(value)) return 0
    return kind === 'custom' ? FROZEN : SETTLED
  }
  if (!Object.isFrozen(value)) return 0
  // One from an earlier release of Selfsame, whose mark is its own.
  const persistence = kind === 'map' && persistenceOf(value)
  if (persistence) return persistence.flagsOf(value)
  ancestors ??= []
  if (ancestors.length > MAX_DEPTH || ancestors.includes(value)) return 0

  const names = kind === 'array' ? namedKeysOf(value as unknown[]) : []
  let flags = lockOf(value, kind, names)
  const parts = flags ? [...partsOf(value, kind), ...namedValuesOf(value, names)] : []
  ancestors.push(value)
  for (let index = 0; flags && index < parts.length; index++) flags &= recognise(parts[index], ancestors)
  ancestors.pop()
  if (flags) addFlags(value, flags)
  return flags
}

/** What `Object.freeze` has achieved for the container itself. */
function lockOf(value: object, kind: ContainerKind, names: readonly PropertyKey[]): number {
  // Freezing leaves a collection's entries open. immer closes them by shadowing the methods that write,
  // but may not know the newest of them.
  if (kind === 'map' || kind === 'set') {
    const writers = ['clear', 'delete', 'getOrInsert', 'getOrInsertComputed']
    const isNative = value instanceof Map || value instanceof Set
    return isNative && writers.every((name) => Object.hasOwn(value, name) || !(name in value)) ? STABLE : 0
  }
  // A mutable record's fields are accessors that refuse writes once it is frozen.
  if (kind === 'record') return SETTLED
  // A getter can answer differently each time.
  const isGetter = (key: PropertyKey): boolean => !!Object.getOwnPropertyDescriptor(value, key)?.get
  if (kind === 'object') return keysOf(value, kind).some(isGetter) ? 0 : SETTLED
  for (let index = 0; index < (value as unknown[]).length; index++) if (isGetter(index)) return 0
  return names.some(isGetter) ? 0 : SETTLED
}

/** Seals a new array of frozen parts. `itemsOnly` is what `copyNamed` returned for it. */
export function sealArray(array: unknown[], itemsOnly: number): unknown[] {
  const named = itemsOnly ? [] : namedValuesOf(array, namedKeysOf(array))
  return seal(array, (flagsFrom(array) & flagsFrom(named)) | itemsOnly)
}

function namedValuesOf(array: object, names: readonly PropertyKey[]): unknown[] {
  return names.map((name) => (array as Dictionary)[name])
}

/** The flags of a frozen container that holds these parts. */
export function flagsFrom(parts: readonly unknown[]): number {
  let flags = SETTLED
  for (let index = 0; flags && index < parts.length; index++) {
    if (typeof parts[index] === 'object') flags &= recognise(parts[index])
  }
  return flags
}
