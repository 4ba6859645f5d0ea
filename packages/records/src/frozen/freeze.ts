import { within } from '@selfsame/core/internal/checks'
import {
  type ContainerKind,
  type Dictionary,
  type Kind,
  contentOf,
  copyKindOf,
  hasOwnState,
  isContainer,
  rebuildKey,
  shapeOf,
  tagOf,
} from '@selfsame/core/internal/kinds'
import { FROZEN, NO_SYMBOLS, SETTLED, flagsOf, recognise, seal, addFlags } from '@selfsame/core/internal/mark'
import {
  WORTH_REMEMBERING,
  copyNamed,
  isBare,
  labelsOf,
  pairUp,
  partsOf,
  persistenceOf,
  symbolsOf,
} from '@selfsame/core/internal/parts'
import { copyAtom, lookUpByValue } from './copy-atom.ts'
import { type Ancestors, collapsed, enter } from './ancestors.ts'
import { frozenDate } from './frozen-date.ts'
import { refuseWrites } from './read-only.ts'
import { FrozenMap } from '../keyed/frozen-map.ts'
import { FrozenSet } from '../keyed/frozen-set.ts'
import { KeyedSet } from '../keyed/keyed-set.ts'
import type { Frozen } from '../types.ts'

// Freezing copies a value from the leaves up, and stops at each part that is frozen already. Every copy is sealed
// with the flags that all its parts have, so that later walks know from one mark what lies below it. The same walk
// makes keys (`snapshot`), which reuse only what can never change, and finishes drafts (`setFinisher`).

export interface Freezing {
  /** The flags a part needs to be reused: `FROZEN`, or for a key, which nobody may change, `SETTLED`. */
  readonly reuse: number
  ancestors: Ancestors | undefined
  steps: number
  /** The flags that all the parts of the current container have so far. */
  flags: number
  /** The copies of costly parts, so that a part that is shared is copied once. */
  copies: Map<object, object> | undefined
}

/** Gives a draft's frozen value, and anything else as it is. */
export type Finisher = (value: object, key: PropertyKey | undefined, walk: Freezing) => object

let finisher: Finisher | undefined

/** Sets what every freezing walk first passes each object through, and returns what was set before. */
export function setFinisher(next: Finisher | undefined): Finisher | undefined {
  const before = finisher
  finisher = next
  return before
}

export function startFreezing(reuse: number): Freezing {
  return { reuse, ancestors: undefined, steps: 0, flags: SETTLED, copies: undefined }
}

/**
 * A deeply frozen copy, in the same order. Parts that are deeply frozen already are reused, and the argument
 * is never changed. Maps and sets become `FrozenMap` and `FrozenSet`; class instances are kept as they are.
 *
 * @example
 * ```ts
 * const state = freeze({ tags: ['a'] })
 * Object.isFrozen(state.tags) // => true
 * ```
 */
export function freeze<T>(value: T): Frozen<T> {
  if (typeof value !== 'object' || value === null || flagsOf(value) & FROZEN) return value as Frozen<T>
  return freezePart(value, undefined, startFreezing(FROZEN)) as Frozen<T>
}

/** `freeze` for a key. It copies binary data and the like even out of frozen values, and never merges members. */
export function snapshot<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  return freezePart(value, undefined, startFreezing(SETTLED)) as T
}

/** Whether a value is deeply frozen, so that `freeze` would return it as it is. */
export function isFrozen(value: unknown): boolean {
  return !!(recognise(value) & FROZEN)
}

export function freezePart(part: unknown, key: PropertyKey | undefined, walk: Freezing): unknown {
  if (typeof part !== 'object' || part === null) return part
  const value = finisher ? finisher(part, key, walk) : part
  const isLocked = Object.isFrozen(value)
  // The unchanged rows of a list that is being frozen again take this way out, before anything else is asked.
  const marked = isLocked ? flagsOf(value) : 0
  if ((marked & walk.reuse) === walk.reuse) {
    walk.flags &= marked
    return value
  }
  let copy = walk.copies?.get(value)
  if (copy) {
    walk.flags &= flagsOf(copy)
    return copy
  }
  const kind = copyKindOf(value)
  const isPlain = kind === 'object' || kind === 'array'
  // Fresh plain data is by far the commonest, and one test shows that there is nothing to recognise in it.
  const known = isPlain && !isLocked ? 0 : recognise(value)
  if ((known & walk.reuse) === walk.reuse || (kind !== 'atom' && !isContainer(kind))) {
    walk.flags &= known
    return value
  }

  const { steps, flags, ancestors } = walk
  try {
    walk.ancestors = enter(ancestors, value)
    walk.flags = SETTLED
    // Direct calls are ones that the engine can inline.
    if (kind === 'object') copy = copyObject(value as Dictionary, walk)
    else if (kind === 'array') copy = copyArray(value as unknown[], walk)
    else copy = copyInstance(value, walk, kind)
  } catch (error) {
    throw within(error, key)
  }
  if (walk.steps - steps > WORTH_REMEMBERING) {
    walk.copies ??= new Map()
    walk.copies.set(value, copy)
  }
  walk.ancestors = ancestors
  // A plain copy was sealed with the walk's flags, so they need not be read back.
  walk.flags = flags & (isPlain ? walk.flags : flagsOf(copy))
  return copy
}

function copyInstance(value: object, walk: Freezing, kind: Kind): object {
  if (isContainer(kind)) {
    const parts = partsOf(value, kind)
    const labels = labelsOf(value, kind, parts)
    const frozen: unknown[] = []
    walk.steps += parts.length
    for (let index = 0; index < parts.length; index++)
      frozen.push(freezePart(parts[index], labels[index], walk))
    return frozenFrom(value, kind, frozen, walk.reuse === FROZEN)
  }
  const tag = tagOf(value)
  if (tag === 'Date' && !hasOwnState(value, kind)) return frozenDate(contentOf(value) as number)
  // The language cannot lock the rest, so the copy is as frozen as it gets, but not stable.
  const copy = lookUpByValue(copyAtom(value, (part) => freezePart(part, undefined, walk)))
  if (/^(Date|Map|Set)$/.test(tag)) Object.freeze(refuseWrites(copy, tag.toLowerCase()))
  addFlags(copy, FROZEN)
  return copy
}

function copyObject(value: Dictionary, walk: Freezing): object {
  const keys = Object.keys(value)
  const hasPrototype = !isBare(value)
  let copy: Dictionary
  // An ordinary object would take the key `__proto__` for its prototype, and is slow to fill with very many keys.
  if (hasPrototype && keys.length < 128 && !keys.includes('__proto__')) {
    // Past a dozen keys added one by one, V8 makes an object a slow dictionary. `Object.assign` lays it out whole;
    // spreading would too, but makes a copy that Node 20 is slow to freeze.
    copy = keys.length > 12 ? Object.assign({}, value) : {}
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      const part = value[key]
      copy[key] = typeof part === 'object' ? freezePart(part, key, walk) : part
    }
  } else {
    copy = Object.create(null) as Dictionary
    for (let index = 0; index < keys.length; index++) {
      const part = value[keys[index]]
      copy[keys[index]] = typeof part === 'object' ? freezePart(part, keys[index], walk) : part
    }
    if (hasPrototype) Object.setPrototypeOf(copy, Object.prototype)
  }
  const symbols = symbolsOf(value)
  walk.steps += keys.length + symbols.length
  for (let index = 0; index < symbols.length; index++) {
    copy[symbols[index]] = freezePart(value[symbols[index]], symbols[index], walk)
  }
  return seal(copy, walk.flags | (symbols.length ? 0 : NO_SYMBOLS))
}

function copyArray(value: unknown[], walk: Freezing): object {
  const copy = Array.from(value)
  walk.steps += copy.length
  for (let index = 0; index < copy.length; index++) {
    if (typeof copy[index] === 'object') copy[index] = freezePart(copy[index], index, walk)
  }
  const itemsOnly = copyNamed(value, copy, (part, key) => freezePart(part, key, walk))
  return seal(copy, walk.flags | itemsOnly)
}

/** A frozen map, set or record like `like`, from frozen parts. */
export function frozenFrom(like: object, kind: ContainerKind, parts: unknown[], mayMerge: boolean): object {
  if (kind === 'record') return lockRecord(shapeOf(like).rebuild(like, parts))
  const entries = kind === 'map' && pairUp(parts)
  const keys = entries ? entries.map(([key]) => key) : parts
  const result = entries ? frozenMapLike(like, entries) : new FrozenSet(parts)
  if (result.size === keys.length || (mayMerge && !entries)) return result
  const seen = new KeyedSet({ lock: freeze })
  throw collapsed(keys.findIndex((key, position) => seen.add(key).size === position))
}

function frozenMapLike(like: object, entries: [unknown, unknown][]): ReadonlyMap<unknown, unknown> {
  if (!persistenceOf(like)) return new FrozenMap(entries)
  return (like as { [rebuildKey](entries: unknown): ReadonlyMap<unknown, unknown> })[rebuildKey](entries)
}

/** Freezes a record that was just built. It is already frozen unless its type is mutable. */
export function lockRecord(record: object): object {
  if (!flagsOf(record)) recognise(Object.freeze(record))
  return record
}
