import { checkDepth, within } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf, ownStateOf, shapeOf } from '@selfsame/core/internal/kinds'
import { addTo, hasKey, keysOf } from '@selfsame/core/internal/parts'
import { type Comparing, attempt, equals } from './equals.ts'
import { labelOf } from './member-labels.ts'
import { PairMap } from '../pair-map.ts'
import { unshared } from './unshared.ts'

/** Where two values first differ. A side that lacks the key has `undefined`. */
export interface Difference {
  /** The keys that lead to the place: property names, array positions and map keys. */
  readonly path: readonly unknown[]
  readonly left: unknown
  readonly right: unknown
}

/**
 * The first place where two values differ, or `undefined` if they are equal. It looks inside objects, arrays, maps
 * and records.
 *
 * @example
 * ```ts
 * difference({ page: [1, 20] }, { page: [2, 20] }) // => { path: ['page', 0], left: 1, right: 2 }
 * ```
 */
export function difference(left: unknown, right: unknown): Difference | undefined {
  if (equals(left, right)) return undefined
  try {
    return locate(left, right, [], new PairMap(), { steps: 0 })
  } catch (error) {
    throw within(error, undefined)
  }
}

const ABSENT = {}

/** Looks inside a pair known to differ. Gives nothing for a pair it has been to, since a cycle leads back to it. */
function locate(
  left: unknown,
  right: unknown,
  path: unknown[],
  visited: PairMap<true>,
  walk: Comparing,
): Difference | undefined {
  if (visited.get(left, right)) return undefined
  const parts = pairedParts(left, right, walk)
  if (!parts) return { path, left, right }
  visited.set(left, right, true)

  for (const [key, a, b] of parts) {
    if (a === ABSENT || b === ABSENT) {
      return { path: [...path, key], left: a === ABSENT ? undefined : a, right: b === ABSENT ? undefined : b }
    }
    try {
      checkDepth(path.length)
      if (attempt([a], [b], 0, walk)) continue
      const found = locate(a, b, [...path, key], visited, walk)
      if (found) return found
    } catch (error) {
      throw within(error, typeof key === 'object' ? undefined : (key as PropertyKey))
    }
  }
  // Only a class's own notion of equality, or a cycle, leaves no part to blame.
  return path.length && kindOf(left) !== 'record' ? undefined : { path, left, right }
}

type Entries = Iterable<[unknown, unknown]>
type Paired = [key: unknown, left: unknown, right: unknown]

function pairedParts(left: unknown, right: unknown, walk: Comparing): Paired[] | undefined {
  const kind = kindOf(left)
  if (kind !== kindOf(right)) return undefined
  if (kind === 'map' && !equals(ownStateOf(left as object, kind), ownStateOf(right as object, kind)))
    return undefined
  const a = left as Dictionary & unknown[]
  const b = right as Dictionary & unknown[]
  if (kind === 'array') {
    const at = (list: unknown[], index: number): unknown => (index < list.length ? list[index] : ABSENT)
    return Array.from(a.length > b.length ? a : b, (_, index) => [index, at(a, index), at(b, index)])
  }
  if (kind === 'map') return pairedEntries(...unshared(left as Entries, right as Entries), walk)
  const pair = (key: PropertyKey): Paired => [
    key,
    hasKey(a, key) ? a[key] : ABSENT,
    hasKey(b, key) ? b[key] : ABSENT,
  ]
  if (kind === 'object') return Array.from(new Set([...keysOf(a, kind), ...keysOf(b, kind)]), pair)
  const areOfOneType = kind === 'record' && Object.getPrototypeOf(a) === Object.getPrototypeOf(b)
  return areOfOneType ? shapeOf(a).compared.map(pair) : undefined
}

/** Pairs the entries of two maps by key. Where a map has several equal keys, equal values pair up first. */
function pairedEntries(left: Entries, right: Entries, walk: Comparing): Paired[] {
  walk.ids ??= new Map()
  const numbering = walk.ids
  const unpaired = new Map<unknown, [unknown, unknown][]>()
  for (const entry of right) addTo(unpaired, labelOf(entry[0], numbering), entry)
  const take = (entry: unknown[], width: number): [unknown, unknown] | undefined => {
    const candidates = unpaired.get(labelOf(entry[0], numbering)) ?? []
    const at = candidates.findIndex((other) => attempt(entry.slice(0, width), other, 0, walk))
    return at < 0 ? undefined : candidates.splice(at, 1)[0]
  }
  const changed = Array.from(left)
    .filter((entry) => !take(entry, 2))
    .map((entry): Paired => [entry[0], entry[1], (take(entry, 1) ?? [0, ABSENT])[1]])
  const added = new Set(
    Array.from(unpaired.values())
      .flat()
      .map(([key]) => key),
  )
  return [
    ...changed,
    ...Array.from(right)
      .filter(([key]) => added.has(key))
      .map(([key, value]): Paired => [key, ABSENT, value]),
  ]
}
