import { shared } from '@selfsame/core/internal/realm'
import { batch as engineBatch } from './engine.ts'

// A turn is an outermost write or batch, together with all that effects and listeners write in answer to it.

let depth = 0
let turn = 0

/** The engine's batch, counted as a turn unless one is under way. */
export function inTurn<T>(action: () => T): T {
  if (depth === 0) turn++
  depth++
  shared.inspector?.turn(1)
  try {
    return engineBatch(action)
  } finally {
    depth--
    shared.inspector?.turn(-1)
  }
}

/** The number of the turn under way, if there is one. */
export function currentTurn(): number | undefined {
  return depth === 0 ? undefined : turn
}
