// Writes that are not yet saved are kept on top of a state that is loaded. `Edits` says where they were made, by
// going down through objects, records, maps and sets. Anything else, a list too, is edited as a whole.

import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { keysOf } from '@selfsame/core/internal/parts'
import { equals } from '@selfsame/equality'
import { produce } from '@selfsame/records'
import { ValueMap } from '@selfsame/registry'

/** Where a value was edited: nowhere, as a whole, or under some of its keys. */
export type Edits = undefined | 'whole' | ValueMap<unknown, Edits>

/** Stands for the part under a key that does not exist. */
export const MISSING: unique symbol = Symbol()

type Keyed = Map<unknown, unknown> & Set<unknown> & Dictionary

/** `edits`, which may be changed, with the places where `after` differs from `before` added. */
export function addEdits(edits: Edits, before: unknown, after: unknown): Edits {
  if (Object.is(before, after)) return edits
  if (edits === 'whole' || !haveLikeKeys(before, after)) return 'whole'
  for (const key of keysIn(after)) edits = addEditsAt(edits, key, partOf(before, key), partOf(after, key))
  for (const key of keysIn(before)) {
    if (partOf(after, key) === MISSING) edits = addEditsAt(edits, key, partOf(before, key), MISSING)
  }
  return edits
}

/** `addEdits`, for the part under one key. */
export function addEditsAt(edits: Edits, key: unknown, before: unknown, after: unknown): Edits {
  if (edits === 'whole' || Object.is(before, after)) return edits
  const inner = addEdits(edits?.get(key), before, after)
  return inner ? (edits ?? new ValueMap<unknown, Edits>()).set(key, inner) : edits
}

/**
 * The frozen `loaded`, with the edited parts of `own` on top. `onReplace` is called if that takes the place of a
 * loaded list or object, whose contents the writer never saw.
 */
export function overlay(loaded: unknown, own: unknown, edits: Edits, onReplace: () => void): unknown {
  if (!edits) return loaded
  if (edits === 'whole' || !haveLikeKeys(loaded, own)) {
    if (typeof loaded === 'object' && loaded !== null && !equals(loaded, own)) onReplace()
    return own
  }
  const kind = kindOf(loaded)
  return produce(loaded as object, (draft) => {
    const parts = draft as Keyed
    for (const [key, inner] of edits) {
      const part = overlay(partOf(loaded, key), partOf(own, key), inner, onReplace)
      if (part === MISSING && kind === 'object') delete parts[key as PropertyKey]
      else if (part === MISSING) parts.delete(key)
      else if (kind === 'map') parts.set(key, part)
      else if (kind === 'set') parts.add(key)
      else parts[key as PropertyKey] = part
    }
  })
}

function haveLikeKeys(left: unknown, right: unknown): boolean {
  const kind = kindOf(left)
  if (kind !== kindOf(right)) return false
  if (kind === 'record') return Object.getPrototypeOf(left) === Object.getPrototypeOf(right)
  return kind === 'object' || kind === 'map' || kind === 'set'
}

function keysIn(value: unknown): Iterable<unknown> {
  const kind = kindOf(value)
  return kind === 'object' || kind === 'record' ? keysOf(value as object, kind) : (value as Keyed).keys()
}

function partOf(value: unknown, key: unknown): unknown {
  const parts = value as Keyed
  const kind = kindOf(value)
  if (kind === 'set') return parts.has(key) || MISSING
  if (kind === 'map') return parts.has(key) ? parts.get(key) : MISSING
  return kind === 'record' || Object.hasOwn(parts, key as PropertyKey) ? parts[key as PropertyKey] : MISSING
}
