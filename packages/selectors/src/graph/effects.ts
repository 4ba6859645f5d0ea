import { checkFunction } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { effect as engineEffect, untracked as engineUntracked } from './engine.ts'
import { inTurn } from './turns.ts'

/**
 * Runs `fn` now, and again whenever something it read has changed. A function that it returns is called before
 * each later run, and when the effect is stopped. Returns the function that stops it.
 */
export function effect(fn: () => void | (() => void)): () => void {
  checkFunction("effect's argument", fn)
  return engineEffect(function (this: unknown) {
    shared.inspector?.heard(fn)
    return fn.call(this)
  })
}

/** Runs `fn` without making what it reads a dependency. */
export function untracked<T>(fn: () => T): T {
  checkFunction("untracked's argument", fn)
  return engineUntracked(fn)
}

let depth = 0
let starts: Map<object, unknown> | undefined

/** Runs `fn`, and notifies effects and listeners once, when it ends. Reads inside it see its writes at once. */
export function batch<T>(fn: () => T): T {
  checkFunction("batch's argument", fn)
  return inTurn(() => {
    depth++
    try {
      return fn()
    } finally {
      depth--
      if (depth === 0) starts = undefined
    }
  })
}

/** What `owner` held when the open batch first wrote to it. That is `current`, if this write is the first. */
export function stateAtBatchStart(owner: object, current: unknown): unknown {
  if (!depth) return current
  starts ??= new Map()
  if (!starts.has(owner)) starts.set(owner, current)
  return starts.get(owner)
}
