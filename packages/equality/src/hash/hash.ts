import { checkDepth, within } from '@selfsame/core/internal/checks'
import {
  type Custom,
  type Dictionary,
  type Kind,
  contentOf,
  keyOf,
  kindOf,
  ownStateOf,
} from '@selfsame/core/internal/kinds'
import { STABLE, flagsOf, keepHash, keptHashOf, recognise } from '@selfsame/core/internal/mark'
import { WORTH_REMEMBERING, persistenceOf, symbolsOf } from '@selfsame/core/internal/parts'
import { targetOf } from '@selfsame/core/internal/realm'
import { hashLeaf, hashString, mix, term } from './mix.ts'
import { CYCLE_DEPTH } from '../cycle-depth.ts'

// A container's hash is a sum with one term for each part, mixed with that part's key or position (mix.ts). So the
// order of keys and members does not matter, and an edit can update the sum without reading the rest
// (inherit-hash.ts). A value that cannot change keeps its hash in its frozen mark. Costly parts are remembered for
// the length of a walk, and a part that leads to a cycle counts as 0.

/** The state of one walk. Several hashes may share it, as long as no data changes in between. */
export interface Hashing {
  steps: number
  /** How often the walk has met a cycle, or a part that leads to one. */
  cycles: number
  /** The hashes of costly parts, and `null` for a part that is being walked or leads to a cycle. */
  seen: Map<object, number | null> | undefined
}

export function startHashing(): Hashing {
  return { steps: 0, cycles: 0, seen: undefined }
}

/**
 * A 32-bit integer that is the same for equal values. It is seeded anew in each process, so never store it
 * or sort by it. A frozen value remembers its hash.
 *
 * @example
 * ```ts
 * hash({ a: 1, b: 2 }) === hash({ b: 2, a: 1 }) // => true
 * ```
 */
export function hash(value: unknown): number {
  if (typeof value !== 'object' || value === null) return mix(hashLeaf(value))
  return keptHashOf(value) ?? hashWith(value, startHashing())
}

/** `hash`, as one of several that walk the same data. */
export function hashWith(value: unknown, walk: Hashing): number {
  if (typeof value !== 'object' || value === null) return mix(hashLeaf(value))
  const { cycles } = walk
  const result = visit(value, undefined, 0, walk)
  if (walk.cycles === cycles) return result
  // Equal cycles can be unrolled differently, so every part that leads to one counts as 0. The root still
  // gets a useful hash from its other parts.
  const kind = kindOf(value)
  if (kind === 'object') return hashObject(value as Dictionary, 1, walk)
  return kind === 'array' ? hashList(value as unknown[], 1, walk) : hashInstance(value, 1, walk, kind)
}

/** What a part contributes to its container's hash. The loops below spell this out, to save a stack frame. */
export function hashPart(value: unknown, key: PropertyKey | undefined, walk: Hashing): number {
  return isObject(value) ? visit(value, key, 1, walk) : hashLeaf(value)
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function visit(value: object, key: PropertyKey | undefined, depth: number, walk: Hashing): number {
  const isStable = flagsOf(value) & STABLE
  const known = (isStable ? keptHashOf(value) : undefined) ?? walk.seen?.get(value)
  if (known === null) walk.cycles++
  if (known !== undefined) return known ?? 0

  const { steps, cycles } = walk
  const kind = kindOf(value)
  const tracked = depth > CYCLE_DEPTH
  if (tracked) remember(walk, value, null)
  let result: number
  try {
    checkDepth(depth)
    // Direct calls are ones that the engine can inline.
    if (kind === 'object') result = hashObject(value as Dictionary, depth + 1, walk)
    else if (kind === 'array') result = hashList(value as unknown[], depth + 1, walk)
    else result = (hashInstance(value, depth + 1, walk, kind) + hashOwnState(value, depth, walk, kind)) | 0
  } catch (error) {
    throw within(error, key)
  }

  if (walk.cycles !== cycles) {
    remember(walk, value, null)
    return 0
  }
  const costly = tracked || walk.steps - steps > WORTH_REMEMBERING
  if (costly) remember(walk, value, result)
  // Only a costly part is worth checking for someone else's freezing.
  if (isStable || (costly && recognise(value) & STABLE)) keepHash(value, result)
  return result
}

function remember(walk: Hashing, value: object, result: number | null): void {
  walk.seen ??= new Map()
  walk.seen.set(value, result)
}

function hashOwnState(value: object, depth: number, walk: Hashing, kind: Kind): number {
  const state = ownStateOf(value, kind)
  if (state === undefined) return 0
  return isObject(state) ? visit(state, undefined, depth, walk) : hashLeaf(state)
}

// An instance with its key, like a map with its entry, counts as one level of nesting.
function hashInstance(value: object, depth: number, walk: Hashing, kind: Kind): number {
  if (kind === 'identity') return hashLeaf(targetOf(value))
  if (kind === 'custom') return mix(hashLeaf((targetOf(value) as Custom).hashCode()))
  if (kind === 'atom') {
    const content = contentOf(value)
    return isObject(content) ? hashList(content as Uint8Array, 0, walk) : term(-2, hashLeaf(content))
  }
  if (kind === 'record' || kind === 'keyed') {
    const key = keyOf(value)
    if (kindOf(key) === 'array') return ~hashList(key as unknown[], depth, walk)
    return isObject(key) ? ~visit(key, undefined, depth - 1, walk) : mix(~hashLeaf(key))
  }
  let sum = 3
  // Its own sum takes twice the stack for each level of nesting, so a map that lies deep is read like any other.
  const persistence = depth <= CYCLE_DEPTH && persistenceOf(value)
  if (persistence)
    return (sum + persistence.sum(targetOf(value), (entry) => mix(hashList(entry, depth, walk)), walk)) | 0
  const members = Array.from(value as Iterable<unknown>)
  for (let index = 0; index < members.length; index++) {
    const entry = kind === 'map' ? (members[index] as unknown[]) : [members[index]]
    sum = (sum + mix(hashList(entry, depth, walk))) | 0
  }
  return sum
}

function hashList(list: ArrayLike<unknown>, depth: number, walk: Hashing): number {
  let sum = 1
  for (let index = 0; index < list.length; index++) {
    const part = list[index]
    sum = (sum + term(index, isObject(part) ? visit(part, index, depth, walk) : hashLeaf(part))) | 0
  }
  walk.steps += list.length
  return sum
}

/** The hash of a short array of primitives, and `undefined` for any other. */
export function hashOfFlat(list: readonly unknown[]): number | undefined {
  if (list.length > WORTH_REMEMBERING) return undefined
  let sum = 1
  for (let index = 0; index < list.length; index++) {
    if (isObject(list[index])) return undefined
    sum = (sum + term(index, hashLeaf(list[index]))) | 0
  }
  return sum
}

// Rows repeat their keys, which hold more characters than their values do. Each key predicts the next one's
// slot, so a repeated key costs one pointer comparison.
const recentKeys = Array<string>(1024).fill('')
const recentHashes = new Int32Array(1024).fill(hashString(''))

function hashObject(object: Dictionary, depth: number, walk: Hashing): number {
  let sum = 2
  let keyHash = 0
  let count = 0
  for (const key in object) {
    // Inside for-in, engines answer this exact call without a lookup. They do not for `Object.hasOwn`.
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue
    const slot = (keyHash + key.length) & 1023
    if (recentKeys[slot] === key) keyHash = recentHashes[slot]
    else {
      keyHash = hashString(key)
      if (key.length < 64) {
        recentKeys[slot] = key
        recentHashes[slot] = keyHash
      }
    }
    const part = object[key]
    let code: number
    if (typeof part === 'string') code = hashString(part)
    else code = isObject(part) ? visit(part, key, depth, walk) : hashLeaf(part)
    sum = (sum + term(keyHash, code)) | 0
    count++
  }
  walk.steps += count
  // Looking for symbols would double the cost, so it is done only where nothing else tells objects apart.
  return count ? sum : hashSymbols(object, depth, walk)
}

function hashSymbols(object: Dictionary, depth: number, walk: Hashing): number {
  let sum = 2
  for (const key of symbolsOf(object)) sum = (sum + mix(hashList([key, object[key]], depth, walk))) | 0
  return sum
}
