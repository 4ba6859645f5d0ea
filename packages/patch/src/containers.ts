import { type ContainerKind, copyKindOf, isContainer, shapeOf } from '@selfsame/core/internal/kinds'
import { sealArray } from '@selfsame/core/internal/mark'
import { copyNamed, keysOf, objectFrom, partsOf, persistenceOf } from '@selfsame/core/internal/parts'
import { FrozenMap, FrozenSet, freeze } from '@selfsame/records'

/** Stands for the part at a key that does not exist, which is not the same as one that holds `undefined`. */
export const MISSING: unique symbol = Symbol('missing')

/** A container's parts and their keys. A set's members are their own keys, and a list has none. */
export interface Contents {
  readonly keys: readonly unknown[]
  readonly values: readonly unknown[]
}

/** The kind of a value that can be taken apart and rebuilt. Anything else is a leaf, and is only ever replaced. */
export function containerKindOf(value: unknown): ContainerKind | undefined {
  if (typeof value !== 'object') return undefined
  const kind = copyKindOf(value)
  return isContainer(kind) ? kind : undefined
}

/** The kind of two containers, if editing the parts of one can give the other. */
export function commonKindOf(left: unknown, right: unknown): ContainerKind | undefined {
  const kind = containerKindOf(left)
  if (!kind || kind !== containerKindOf(right)) return undefined
  if (kind === 'record' && Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return undefined
  if (kind === 'map' && !persistenceOf(left as object) !== !persistenceOf(right as object)) return undefined
  return kind
}

export function contentsOf(container: object, kind: ContainerKind): Contents {
  if (kind === 'map') {
    const map = container as ReadonlyMap<unknown, unknown>
    return { keys: Array.from(map.keys()), values: Array.from(map.values()) }
  }
  const values = partsOf(container, kind)
  if (kind === 'array') return { keys: [], values }
  return { keys: kind === 'set' ? values : keysOf(container, kind), values }
}

/** The contents of two containers, without what two versions of a persistent map are known to share. */
export function unsharedContents(before: object, after: object, kind: ContainerKind): Contents[] {
  const changes = kind === 'map' && persistenceOf(before)?.changes(before, after)
  if (!changes) return [contentsOf(before, kind), contentsOf(after, kind)]
  return changes.map((entries) => ({
    keys: entries.map((entry) => entry[0]),
    values: entries.map((entry) => entry[1]),
  }))
}

/** A frozen container of the same type as `like`, which is no persistent map. It takes over the frozen `values`. */
export function containerLike(
  like: object,
  kind: ContainerKind,
  keys: readonly unknown[],
  values: unknown[],
): object {
  if (kind === 'array') return sealArray(values, copyNamed(like as unknown[], values))
  if (kind === 'set') return new FrozenSet(values)
  if (kind === 'map') return new FrozenMap(keys.map((key, at) => [key, values[at]]))
  if (kind === 'record') return freeze(shapeOf(like).rebuild(like, values))
  return freeze(objectFrom(keys as PropertyKey[], values, like))
}
