// Signing out returns a store to the state that it was made with, whenever `persist` was first called. A store must
// not keep a table alive for that, so it keeps only what is small.

import { type Dictionary, isContainer, kindOf } from '@selfsame/core/internal/kinds'
import { keysOf, objectFrom, partsOf } from '@selfsame/core/internal/parts'

/** Stands for a value that was not kept. */
export const TOO_LARGE: unique symbol = Symbol.for('selfsame.too-large')

const MOST_PARTS = 1000

/** What a store keeps of its first state. For a plain object, each key is kept or not on its own. */
export function defaultsOf(state: unknown): unknown {
  if (kindOf(state) !== 'object') return ifSmall(state)
  const keys = keysOf(state as object, 'object')
  if (keys.length > MOST_PARTS) return TOO_LARGE
  const values = keys.map((key) => ifSmall((state as Dictionary)[key]))
  return objectFrom(keys, values, state as object)
}

function ifSmall(value: unknown): unknown {
  const found = [value]
  for (const part of found) {
    const kind = kindOf(part)
    if (!isContainer(kind)) continue
    const parts = partsOf(part as object, kind)
    if (found.length + parts.length > MOST_PARTS) return TOO_LARGE
    found.push(...parts)
  }
  return value
}
