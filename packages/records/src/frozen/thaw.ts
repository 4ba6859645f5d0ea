import { within } from '@selfsame/core/internal/checks'
import {
  type Dictionary,
  copyKindOf,
  isContainer,
  isImmutableAtom,
  shapeOf,
  tagOf,
} from '@selfsame/core/internal/kinds'
import {
  WORTH_REMEMBERING,
  copyNamed,
  keysOf,
  labelsOf,
  objectFrom,
  pairUp,
  partsOf,
} from '@selfsame/core/internal/parts'
import { copyAtom } from './copy-atom.ts'
import { type Ancestors, enter } from './ancestors.ts'
import { freeze } from './freeze.ts'
import type { Thawed } from '../types/writable.ts'

interface Thawing {
  ancestors: Ancestors | undefined
  readonly copies: Map<object, object>
  steps: number
}

// Past this many steps, a costly part that is shared is copied once and stays shared. Copying it for each
// place could take exponential time; before that, every place gets its own copy, to edit on its own.
const SEPARATE_COPIES = 500_000

/**
 * A writable deep copy, made of plain objects, arrays, maps, sets and dates. Records keep their class, so
 * only a mutable one becomes writable; other class instances are kept as they are.
 */
export function thaw<T>(value: T): Thawed<T> {
  return thawPart(value, undefined, { ancestors: undefined, copies: new Map(), steps: 0 }) as Thawed<T>
}

function thawPart(value: unknown, key: PropertyKey | undefined, walk: Thawing): unknown {
  const kind = copyKindOf(value)
  const object = value as Dictionary
  if (kind === 'atom') return isImmutableAtom(tagOf(object)) ? value : copyAtom(object)
  if (!isContainer(kind)) return value
  if (kind === 'record')
    return shapeOf(object).mutable ? shapeOf(object).rebuild(object, partsOf(object, kind)) : freeze(value)
  const known = walk.copies.get(object)
  if (known) return known

  const { steps, ancestors } = walk
  const parts = partsOf(object, kind)
  const labels = labelsOf(object, kind, parts)
  const copies: unknown[] = []
  walk.steps += parts.length
  try {
    walk.ancestors = enter(ancestors, object)
    for (let index = 0; index < parts.length; index++)
      copies.push(thawPart(parts[index], labels[index], walk))
    if (kind === 'array') copyNamed(parts, copies, (part, name) => thawPart(part, name, walk))
    walk.ancestors = ancestors
  } catch (error) {
    throw within(error, key)
  }

  let copy: object = copies
  if (kind === 'object') copy = objectFrom(keysOf(object, kind), copies, object)
  else if (kind === 'map') copy = new Map(pairUp(copies))
  else if (kind === 'set') copy = new Set(copies)
  if (walk.steps > SEPARATE_COPIES && walk.steps - steps > WORTH_REMEMBERING) walk.copies.set(object, copy)
  return copy
}
