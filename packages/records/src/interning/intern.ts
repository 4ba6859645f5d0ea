import { within } from '@selfsame/core/internal/checks'
import {
  type ContainerKind,
  type Dictionary,
  copyKindOf,
  isContainer,
  kindOf,
} from '@selfsame/core/internal/kinds'
import {
  INTERNED,
  ITEMS_ONLY,
  NO_SYMBOLS,
  SETTLED,
  STABLE,
  flagsFrom,
  flagsOf,
  keepHash,
  seal,
  sealArray,
  addFlags,
} from '@selfsame/core/internal/mark'
import { copyNamed, labelsOf, namedPartOf, objectFrom, pairUp, partsOf } from '@selfsame/core/internal/parts'
import { shared } from '@selfsame/core/internal/realm'
import { compare } from '@selfsame/equality'
import {
  type Hashing,
  WeakTable,
  hashOfFlat,
  hashWith,
  sameForm,
  sortedKeys,
  startHashing,
} from '@selfsame/equality/internal'
import { type Ancestors, enter } from '../frozen/ancestors.ts'
import { frozenFrom } from '../frozen/collections.ts'
import { snapshot } from '../frozen/freeze.ts'
import type { Frozen } from '../types/frozen.ts'

// Interning is hash-consing. A value is looked up by its hash in a weak table. If it is not there, its parts are
// interned first, and a frozen copy made of them, with keys and members sorted, goes in. A copy that can never
// change is flagged, so that interning it again needs no lookup.

// Made on first use, so that a program which interns nothing runs where there are no weak references.
function pool(): WeakTable<object> {
  shared.interned ??= new WeakTable<object>((item) => item, sameForm)
  return shared.interned as WeakTable<object>
}

/**
 * The one canonical frozen copy of a value, at every depth: `intern(a) === intern(b)` exactly when
 * `equals(a, b)`, their arrays have equal named properties, and each `SortedMap` faces another. Keys and members
 * are sorted, and `-0` becomes `0`. The pool is weak, but holds what it has handed out until the current job ends.
 *
 * @example
 * ```ts
 * intern({ page: 1, size: 20 }) === intern({ size: 20, page: 1 }) // => true
 * ```
 */
export function intern<T>(value: T): Frozen<T> {
  if (kindOf(value) === 'array' && namedPartOf(value as unknown[]) === undefined)
    return internItems(value as unknown[]) as Frozen<T>
  return internPart(value, undefined, undefined, startHashing()) as Frozen<T>
}

/**
 * The canonical frozen array of these items.
 *
 * @example
 * ```ts
 * tuple(1, 2) === tuple(1, 2) // => true
 * ```
 */
export function tuple<Items extends readonly unknown[]>(...items: Items): Frozen<Items> {
  return internItems(items) as Frozen<Items>
}

/** `intern`, for an array that has nothing but its items. */
function internItems(items: readonly unknown[]): unknown {
  // A tuple of primitives is the commonest case, and is found or made at twice the speed without the general walks.
  const code = hashOfFlat(items)
  if (code === undefined) return internPart(items, undefined, undefined, startHashing())
  return pool().find(items, code, matchesFlat) ?? pool().add(flatCopy(items), code)
}

function flatCopy(items: readonly unknown[]): object {
  const copy = Array.from(items)
  for (let index = 0; index < copy.length; index++) if (copy[index] === 0) copy[index] = 0
  return seal(copy, SETTLED | INTERNED | ITEMS_ONLY)
}

function matchesFlat(stored: unknown, items: unknown): boolean {
  const isFlat =
    Array.isArray(stored) && flagsOf(stored) & ITEMS_ONLY && stored.length === (items as unknown[]).length
  if (!isFlat) return false
  let index = 0
  while (index < stored.length && stored[index] === (items as unknown[])[index]) index++
  return index === stored.length || sameForm(stored, items)
}

function internPart(
  value: unknown,
  key: PropertyKey | undefined,
  ancestors: Ancestors | undefined,
  hashing: Hashing,
): unknown {
  if (typeof value !== 'object' || value === null) return value === 0 ? 0 : value
  const kind = copyKindOf(value)
  if (kind === 'identity' || flagsOf(value) & INTERNED) return value
  try {
    const hash = hashWith(value, hashing)
    const found = pool().find(value, hash)
    if (found) return found
    const copy = isContainer(kind) ? canonicalCopy(value, kind, ancestors, hashing) : snapshot(value)
    // What can still change must be looked up each time, in case it has.
    if (flagsOf(copy) & STABLE) {
      addFlags(copy, INTERNED)
      if (!hashing.cycles) keepHash(copy, hash)
    }
    return pool().add(copy, hash)
  } catch (error) {
    throw within(error, key)
  }
}

function canonicalCopy(
  value: object,
  kind: ContainerKind,
  outer: Ancestors | undefined,
  hashing: Hashing,
): object {
  const ancestors = enter(outer, value)
  const keys = kind === 'object' ? sortedKeys(value) : undefined
  const parts = keys ? keys.map((key) => (value as Dictionary)[key]) : Array.from(partsOf(value, kind))
  const labels = keys ?? (kind === 'array' ? undefined : labelsOf(value, kind, parts))
  for (let index = 0; index < parts.length; index++) {
    parts[index] = internPart(parts[index], labels ? labels[index] : index, ancestors, hashing)
  }

  if (keys)
    return seal(
      objectFrom(keys, parts),
      flagsFrom(parts) | (typeof keys.at(-1) === 'symbol' ? 0 : NO_SYMBOLS),
    )
  if (kind === 'array') {
    const itemsOnly = copyNamed(value as unknown[], parts, (part, name) =>
      internPart(part, name, ancestors, hashing),
    )
    return sealArray(parts, itemsOnly)
  }
  if (kind === 'record') return frozenFrom(value, kind, parts, false)
  const members = kind === 'map' ? pairUp(parts) : parts.map((member) => [member])
  return frozenFrom(value, kind, members.sort((a, b) => compare(a[0], b[0])).flat(), false)
}
