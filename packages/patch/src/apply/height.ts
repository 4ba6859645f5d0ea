import { checkDepth } from '@selfsame/core/internal/checks'
import { partsOf } from '@selfsame/core/internal/parts'
import { containerKindOf } from '../containers.ts'

/**
 * How many levels of containers `value` has. It throws if, put `depth` levels down, it would pass the depth limit.
 * Freezing cannot see to that, since it does not enter what is frozen already, as a moved or copied part is.
 */
export function heightOf(value: unknown, depth: number, known: Map<unknown, number>): number {
  const kind = containerKindOf(value)
  if (!kind) return 0
  let height = known.get(value)
  checkDepth(depth + (height ?? 0))
  if (height !== undefined) return height
  height = 1
  const parts = partsOf(value as object, kind)
  for (const part of parts) height = Math.max(height, 1 + heightOf(part, depth + 1, known))
  if (height > 1 || parts.length > 64) known.set(value, height)
  return height
}
