import {
  type ContainerKind,
  type Kind,
  CYCLE_DEPTH,
  WORTH_REMEMBERING,
  checkDepth,
  flagsOf,
  isContainer,
  keysOf,
  kindOf,
  partsOf,
  rebuildKey,
  within,
} from '@selfsame/core/internal'
import { equals } from './equals.ts'
import { PairMap } from './pair-map.ts'

/** The key under which a keyed collection tells how it looks keys up. Collections that differ in it differ. */
export const lookupKey: unique symbol = Symbol.for('selfsame.lookup')

/**
 * Whether `old` is of a type that can stand in for `next`: the same one, or the frozen form of the same
 * built-in. Something writable never stands in for something frozen.
 */
export function fitsType(old: object, next: object, kind: Kind): boolean {
  if (Object.isFrozen(next) && !Object.isFrozen(old)) return false
  if (kind === 'object') return !Object.getPrototypeOf(old) === !Object.getPrototypeOf(next)
  const type: unknown = Object.getPrototypeOf(old)
  const nextType: unknown = Object.getPrototypeOf(next)
  if (type === nextType) {
    return (
      !(rebuildKey in old) ||
      (old as { [lookupKey]?: unknown })[lookupKey] === (next as { [lookupKey]?: unknown })[lookupKey]
    )
  }
  return (
    !!flagsOf(old) &&
    (nextType === Map.prototype || nextType === Set.prototype || nextType === Date.prototype)
  )
}

/** Whether `old` can stand in for `next`, where both are of a kind that has no parts to share. */
export function fitsLeaf(old: object, next: object, kind: Kind): boolean {
  if (kind === 'keyed') return equals(old, next)
  // Binary data that `freeze` has copied counts as frozen, though the language cannot lock it.
  if (kind !== 'atom' || (flagsOf(next) && !flagsOf(old))) return false
  return (
    fitsType(old, next, kind) &&
    equals(old, next) &&
    !Object.is(unboxed(old), -0) === !Object.is(unboxed(next), -0)
  )
}

function unboxed(atom: object): unknown {
  return atom instanceof Number && atom.valueOf()
}

/** Whether two containers have the same keys in the same order, or for arrays, holes in the same places. */
export function sameLayout(old: object, next: object, kind: ContainerKind): boolean {
  if (kind === 'array') {
    const list = next as unknown[]
    if ((old as unknown[]).length !== list.length) return false
    return !list.includes(undefined) || list.findIndex((_, index) => index in old !== index in list) < 0
  }
  if (kind !== 'object') return true
  const keys = keysOf(old, kind)
  const nextKeys = keysOf(next, kind)
  return keys.length === nextKeys.length && keys.every((key, index) => key === nextKeys[index])
}

interface Matching {
  readonly byReference: ((part: object) => boolean) | undefined
  steps: number
  /** The results for costly pairs. */
  results: PairMap<boolean> | undefined
}

/**
 * Whether `old` can replace `next` with nobody able to tell. Stricter than `equals`: order, `-0`, holes and a
 * record's uncompared fields all count. A part that leads to a cycle is identical only to itself, and so is one that
 * `byReference` picks.
 */
export function identical(old: unknown, next: unknown, byReference?: (part: object) => boolean): boolean {
  if (typeof next !== 'object' || old === next) return Object.is(old, next)
  return match(old, next, 0, { steps: 0, results: undefined, byReference })
}

function match(old: unknown, next: unknown, depth: number, walk: Matching): boolean {
  if (Object.is(old, next)) return true
  const kind = kindOf(next)
  if (kind === 'primitive' || kind !== kindOf(old)) return false
  const a = old as object
  const b = next as object
  if (!isContainer(kind)) return fitsLeaf(a, b, kind)
  if (walk.byReference?.(b)) return false
  const known = walk.results?.get(a, b)
  if (known !== undefined) return known
  if (!fitsType(a, b, kind) || !sameLayout(a, b, kind)) return false

  const { steps } = walk
  const tracked = depth > CYCLE_DEPTH
  if (tracked) (walk.results ??= new PairMap()).set(a, b, false)
  const oldParts = partsOf(a, kind)
  const parts = partsOf(b, kind)
  let result = oldParts.length === parts.length
  walk.steps += parts.length
  for (let index = 0; result && index < parts.length; index++) {
    try {
      checkDepth(depth)
      result = match(oldParts[index], parts[index], depth + 1, walk)
    } catch (error) {
      throw within(error, index)
    }
  }
  if (tracked || walk.steps - steps > WORTH_REMEMBERING) (walk.results ??= new PairMap()).set(a, b, result)
  return result
}
