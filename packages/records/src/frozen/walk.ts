import { within } from '@selfsame/core/internal/checks'
import {
  type ContainerKind,
  type Dictionary,
  type Kind,
  contentOf,
  copyKindOf,
  hasOwnState,
  isContainer,
  tagOf,
} from '@selfsame/core/internal/kinds'
import {
  FROZEN,
  NO_SYMBOLS,
  PLAIN,
  SETTLED,
  flagsOf,
  recognise,
  seal,
  addFlags,
} from '@selfsame/core/internal/mark'
import {
  WORTH_REMEMBERING,
  copyNamed,
  isBare,
  labelsOf,
  partsOf,
  symbolsOf,
} from '@selfsame/core/internal/parts'
import type { Table } from '@selfsame/equality/internal'
import { copyAtom, lookUpByValue } from './copy-atom.ts'
import { type Ancestors, enter } from './ancestors.ts'
import { frozenDate } from './frozen-date.ts'
import { refuseWrites } from './read-only.ts'

// Freezing copies a value from the leaves up, and stops at each part that is frozen already. Every copy is sealed
// with the flags that all its parts have, so that later walks know from one mark what lies below it. The same walk
// makes keys (`snapshot`), which reuse only what can never change, and finishes drafts (`setFinisher`).

export interface Freezing {
  /** The flags a part needs to be reused: `FROZEN`, or for a key, which nobody may change, `SETTLED`. */
  readonly reuse: number
  /** The flags that a copy gets if all its parts have them. */
  readonly grants: number
  /** Large containers that are the walk's own to freeze in place. */
  readonly tables: ReadonlyMap<object, Table> | undefined
  ancestors: Ancestors | undefined
  steps: number
  /** The flags that all the parts of the current container have so far. */
  flags: number
  /** The copies of costly parts, so that a part that is shared is copied once. */
  copies: Map<object, object> | undefined
  /** Makes a frozen map, set or record. It is passed in because the classes of the first two use this walk. */
  readonly frozenFrom: (like: object, kind: ContainerKind, parts: unknown[], mayMerge: boolean) => object
}

/** Gives a draft's frozen value, and anything else as it is. */
export type Finisher = (value: object, key: PropertyKey | undefined, walk: Freezing) => object

/** From so many parts on, a container is not small. */
const MANY = 128

let finisher: Finisher | undefined

/** Sets what every freezing walk first passes each object through, and returns what was set before. */
export function setFinisher(next: Finisher | undefined): Finisher | undefined {
  const before = finisher
  finisher = next
  return before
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
    walk.flags = walk.grants
    // Direct calls are ones that the engine can inline.
    const table = walk.tables?.get(value)
    if (table && (flagsOf(table.old) & SETTLED) === SETTLED && !isLocked)
      copy = lockTable(value as Dictionary, table, walk)
    else if (kind === 'object') copy = copyObject(value as Dictionary, walk)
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
    return walk.frozenFrom(value, kind, frozen, walk.reuse === FROZEN)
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
  if (hasPrototype && keys.length < MANY && !keys.includes('__proto__')) {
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
    walk.flags &= ~PLAIN
    if (hasPrototype) Object.setPrototypeOf(copy, Object.prototype)
  }
  const symbols = symbolsOf(value)
  walk.steps += keys.length + symbols.length
  for (let index = 0; index < symbols.length; index++) {
    copy[symbols[index]] = freezePart(value[symbols[index]], symbols[index], walk)
  }
  if (symbols.length) walk.flags &= ~PLAIN
  return seal(copy, walk.flags | (symbols.length ? 0 : NO_SYMBOLS))
}

/** Freezes a table in place. What it has from the old one is as frozen as that, and is not even read. */
function lockTable(table: Dictionary, { old, newKeys }: Table, walk: Freezing): object {
  walk.flags &= flagsOf(old) & ~PLAIN
  for (const key of newKeys) table[key] = freezePart(table[key], key, walk)
  return seal(table, walk.flags | NO_SYMBOLS)
}

function copyArray(value: unknown[], walk: Freezing): object {
  const copy = Array.from(value)
  walk.steps += copy.length
  for (let index = 0; index < copy.length; index++) {
    if (typeof copy[index] === 'object') copy[index] = freezePart(copy[index], index, walk)
  }
  const itemsOnly = copyNamed(value, copy, (part, key) => freezePart(part, key, walk))
  if (!itemsOnly || copy.length >= MANY) walk.flags &= ~PLAIN
  return seal(copy, walk.flags | itemsOnly)
}

/** Freezes a record that was just built. It is already frozen unless its type is mutable. */
export function lockRecord(record: object): object {
  if (!flagsOf(record)) recognise(Object.freeze(record))
  return record
}
