import { isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { recognise } from '@selfsame/core/internal/mark'
import { WORTH_REMEMBERING, partsOf } from '@selfsame/core/internal/parts'

/** Nothing deeper in an assigned value is looked at, so that a cycle is left for freezing to report. */
const DEEPEST = 100

/** The frozen value that an object is the draft of, if it is one. */
export type BaseOf = (value: object) => object | undefined

/** The frozen objects that are among `values` or inside them, as themselves or as drafts. */
export function frozenPartsIn(values: readonly unknown[], baseOf: BaseOf): Set<unknown> {
  const found = new Set<unknown>()
  /** The costly containers, so that one which is shared is read once. */
  const seen = new Set<object>()
  let steps = 0

  function visit(parts: readonly unknown[], depth: number): void {
    steps += parts.length
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]
      if (typeof part !== 'object' || part === null) continue
      const frozen = baseOf(part) ?? (Object.isFrozen(part) && recognise(part) ? part : undefined)
      const kind = frozen ? 'identity' : kindOf(part)
      if (frozen) found.add(frozen)
      if (!isContainer(kind) || depth > DEEPEST || seen.has(part)) continue
      const before = steps
      visit(kind === 'object' ? Object.values(part) : partsOf(part, kind), depth + 1)
      if (steps - before > WORTH_REMEMBERING) seen.add(part)
    }
  }
  visit(values, 0)
  return found
}
