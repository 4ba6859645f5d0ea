import { shared } from '@selfsame/core/internal/realm'
import { sharedState } from '../shared-state.ts'
import { batch as engineBatch } from './engine.ts'

// A turn is an outermost write or batch, together with all that effects and listeners write in answer to it.

const turns = /* @__PURE__ */ sharedState('turns', { depth: 0, count: 0 })

/** The engine's batch, counted as a turn unless one is under way. */
export function inTurn<T>(action: () => T): T {
  if (turns.depth === 0) turns.count++
  turns.depth++
  shared.inspector?.turn(1)
  try {
    return engineBatch(action)
  } finally {
    turns.depth--
    shared.inspector?.turn(-1)
  }
}

/** The number of the turn under way, if there is one. */
export function currentTurn(): number | undefined {
  return turns.depth === 0 ? undefined : turns.count
}
