import { type ContainerKind, hasOwnState, rebuildKey, shapeOf, tagOf } from '@selfsame/core/internal/kinds'
import { pairUp } from '@selfsame/core/internal/parts'

/**
 * A list, map, set or record of the same type as `like` that holds `parts`, or `undefined` for a subclass that does not say
 * how. The result takes ownership of `parts`, and is frozen only if its type always is.
 */
export function rebuild(like: object, kind: ContainerKind, parts: unknown[]): object | undefined {
  if (kind === 'record') return shapeOf(like).rebuild(like, parts)
  if (hasOwnState(like, kind)) return undefined
  const items = kind === 'map' ? pairUp(parts) : parts
  if (rebuildKey in like) return (like[rebuildKey] as (items: unknown[]) => object).call(like, items)
  // A built-in's prototype, in any realm, inherits straight from that realm's Object.prototype.
  const parent: unknown = Object.getPrototypeOf(Object.getPrototypeOf(like) ?? like)
  if (!parent || Object.getPrototypeOf(parent)) return undefined
  if (kind === 'array') return parts
  // What only acts as a map or set, as MobX's do, would lose its powers.
  if (like.constructor.name !== tagOf(like)) return undefined
  return kind === 'map' ? new Map(items as [unknown, unknown][]) : new Set(items)
}
