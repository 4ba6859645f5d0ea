import {
  CYCLE_DEPTH,
  type ContainerKind,
  type Dictionary,
  WORTH_REMEMBERING,
  checkDepth,
  flagsFrom,
  isContainer,
  keysOf,
  kindOf,
  partsOf,
  rebuild,
  seal,
  within,
} from '@selfsame/core/internal'
import { fitsLeaf, fitsType, sameLayout } from './identical.ts'
import { Pool } from './pool.ts'

interface Sharing {
  readonly previous: unknown
  readonly next: unknown
  steps: number
  /** How many parts have turned out to be nowhere in `previous`. A container that holds one is not there either. */
  novelties: number
  /** The containers of `next` that are being walked. */
  readonly ancestors: object[]
  /** The depth of the highest ancestor that the parts walked so far lead back to. */
  loopsTo: number
  /** For each part on a cycle, an ancestor that it leads back to. */
  loops: Map<object, object> | undefined
  /** The results for costly parts, and whether each is a novelty. */
  results: Map<object, [result: object, novel: boolean]> | undefined
  /** Made when the first part is not found in its old place. */
  pool: Pool | undefined
}

/**
 * A value indistinguishable from `next` that reuses every equal part of `previous`, even one that moved.
 * It is `previous` itself if nothing changed. Neither argument is changed, and frozen data stays frozen.
 *
 * @example
 * ```ts
 * const before = [{ id: 1 }, { id: 2 }]
 * share(before, [{ id: 0 }, { id: 1 }, { id: 2 }])[1] === before[0] // => true
 * ```
 */
export function share<T>(previous: unknown, next: T): T {
  if (typeof previous !== 'object' || previous === null || previous === next) return next
  return visit(previous, next, undefined, {
    previous,
    next,
    steps: 0,
    novelties: 0,
    ancestors: [],
    loopsTo: Infinity,
    loops: undefined,
    results: undefined,
    pool: undefined,
  }) as T
}

function visit(old: unknown, next: unknown, key: PropertyKey | undefined, walk: Sharing): unknown {
  if (old === next || typeof next !== 'object' || next === null) return next
  const kind = kindOf(next)
  if (kind === 'identity' || kind === 'custom') return next
  const counterpart = kindOf(old) === kind ? (old as object) : undefined
  try {
    if (!isContainer(kind)) {
      return counterpart && fitsLeaf(counterpart, next, kind)
        ? counterpart
        : (findMoved(next, walk) ?? novel(next, walk))
    }
    if (leadsBack(next, walk)) return novel(next, walk)
    const known = walk.results?.get(next)
    if (known) return known[1] ? novel(known[0], walk) : known[0]
    // A part that only moved is kept whole. While all so far is in place there is no pool, and no need to ask.
    if (walk.pool?.has(next)) return next
    return shareContainer(counterpart, next, kind, walk)
  } catch (error) {
    throw within(error, key)
  }
}

function shareContainer(old: object | undefined, next: object, kind: ContainerKind, walk: Sharing): object {
  const { steps, novelties, loopsTo, ancestors } = walk
  const depth = ancestors.length
  checkDepth(depth)
  const keys = kind === 'object' || kind === 'record' ? keysOf(next, kind) : undefined
  const parts = keys ? undefined : partsOf(next, kind)
  const oldParts = parts && old ? partsOf(old, kind) : undefined
  const { length } = (keys ?? parts)!
  let unchanged = old !== undefined && (!oldParts || oldParts.length === length)
  // Made only once a part of `next` is replaced.
  let shared: unknown[] | undefined

  ancestors.push(next)
  walk.loopsTo = Infinity
  walk.steps += length
  for (let index = 0; index < length; index++) {
    const key = keys ? keys[index] : index
    const part = parts ? parts[index] : (next as Dictionary)[key]
    const oldPart = parts ? oldParts?.[index] : (old as Dictionary | undefined)?.[key]
    if (Object.is(oldPart, part)) continue
    const result = visit(oldPart, part, kind === 'map' ? index >> 1 : key, walk)
    if (unchanged && !Object.is(result, oldPart)) unchanged = false
    if (!Object.is(result, part)) (shared ??= partsOf(next, kind).slice())[index] = result
  }
  ancestors.pop()

  const onCycle = walk.loopsTo <= depth
  if (onCycle) (walk.loops ??= new Map()).set(next, ancestors[walk.loopsTo] ?? next)
  walk.loopsTo = Math.min(loopsTo, walk.loopsTo)
  if (onCycle) return novel(next, walk)

  let result: object
  if (unchanged && fitsType(old!, next, kind) && sameLayout(old!, next, kind)) result = old!
  else if (shared ? poolOf(walk).holdsAnywhere(next) : walk.pool?.has(next)) {
    walk.novelties = novelties
    result = next
  } else {
    const candidate = (shared && withParts(next, kind, shared)) ?? next
    result = (walk.novelties === novelties && findMoved(next, walk, candidate)) || novel(candidate, walk)
  }
  if (walk.steps - steps > WORTH_REMEMBERING) {
    ;(walk.results ??= new Map()).set(next, [result, walk.novelties !== novelties])
  }
  return result
}

/** Whether `next` is on a cycle. If that leads back to an ancestor, all in between are on it too. */
function leadsBack(next: object, walk: Sharing): boolean {
  for (let part = next; ;) {
    const depth = walk.ancestors.indexOf(part)
    if (depth >= 0) {
      walk.loopsTo = Math.min(walk.loopsTo, depth)
      return true
    }
    const target = walk.loops?.get(part)
    if (!target || target === part) return !!target
    part = target
  }
}

function novel(part: object, walk: Sharing): object {
  walk.novelties++
  return part
}

function findMoved(next: object, walk: Sharing, candidate = next): object | undefined {
  const pool = poolOf(walk)
  if (walk.ancestors.length > CYCLE_DEPTH) pool.hashInnermostFirst()
  return pool.has(next) ? next : pool.find(candidate)
}

function poolOf(walk: Sharing): Pool {
  return (walk.pool ??= new Pool(walk.previous as object, walk.next))
}

/** A copy of `next` that holds `parts`, unless no faithful one can be made. */
function withParts(next: object, kind: ContainerKind, parts: unknown[]): object | undefined {
  const copy = rebuild(next, kind, parts)
  // Two equal members of a native set would merge if both were replaced by one old part.
  if (
    !copy ||
    ((kind === 'map' || kind === 'set') && (copy as Set<unknown>).size !== (next as Set<unknown>).size)
  ) {
    return undefined
  }
  if (!Object.isFrozen(next) || Object.isFrozen(copy)) return copy
  // A native collection that someone else has locked cannot be locked again in the same way.
  if (kind === 'map' || kind === 'set') return undefined
  return kind === 'record' ? Object.freeze(copy) : seal(copy, flagsFrom(parts))
}
