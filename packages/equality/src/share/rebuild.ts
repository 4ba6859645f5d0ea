import { type ContainerKind, keysOf, objectFrom, pairUp, rebuildKey, shapeOf } from '@selfsame/core/internal'

/**
 * A container of the same type as `like` that holds `parts`, or `undefined` for a subclass that does not say
 * how. The result takes ownership of `parts`, and is frozen only if its type always is.
 */
export function rebuild(like: object, kind: ContainerKind, parts: unknown[]): object | undefined {
  if (kind === 'object') return objectFrom(keysOf(like, kind), parts, like)
  if (kind === 'record') return shapeOf(like).rebuild(like, parts)
  const items = kind === 'map' ? pairUp(parts) : parts
  if (rebuildKey in like) return (like[rebuildKey] as (items: unknown[]) => object).call(like, items)
  // A built-in's prototype, in any realm, inherits straight from that realm's Object.prototype.
  if (Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(like)))) return undefined
  if (kind === 'array') return parts
  return kind === 'map' ? new Map(items as [unknown, unknown][]) : new Set(items)
}
