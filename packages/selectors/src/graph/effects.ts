import { checkFunction } from '@selfsame/core/internal/checks'
import { shared } from '@selfsame/core/internal/realm'
import { sharedState } from '../shared-state.ts'
import { disposable, effect as engineEffect, signal, untracked as engineUntracked } from './engine.ts'
import { inTurn } from './turns.ts'

/**
 * Runs `fn` now, and again whenever something it read has changed. A function that it returns is called before
 * each later run, and when the effect is stopped. If `fn` or that clean-up throws, the error comes out of the write,
 * and the effect goes on. Returns the function that stops it.
 */
export function effect(fn: () => void | (() => void)): () => void {
  checkFunction("effect's argument", fn)
  let isStopping = false
  const stop = engineEffect(function (this: unknown) {
    shared.inspector?.heard(fn)
    const cleanUp = fn.call(this)
    if (typeof cleanUp !== 'function') return undefined
    return () => {
      try {
        cleanUp()
      } catch (error) {
        // The engine would stop an effect whose clean-up throws.
        if (isStopping) throw error
        throwAfterEffects(error)
      }
    }
  })
  return disposable(() => {
    isStopping = true
    stop()
  })
}

/** Throws `error` out of the write that is running effects, once they have run. */
function throwAfterEffects(error: unknown): void {
  const isDue = signal(false)
  engineEffect(() => {
    if (isDue.value) throw error
  })
  isDue.value = true
}

/** Runs `fn` without making what it reads a dependency. */
export function untracked<T>(fn: () => T): T {
  checkFunction("untracked's argument", fn)
  return engineUntracked(fn)
}

interface Batches {
  depth: number
  starts?: Map<object, unknown> | undefined
}

const batches = /* @__PURE__ */ sharedState<Batches>('batches', { depth: 0 })

/** Runs `fn`, and notifies effects and listeners once, when it ends. Reads inside it see its writes at once. */
export function batch<T>(fn: () => T): T {
  checkFunction("batch's argument", fn)
  return inTurn(() => {
    batches.depth++
    try {
      return fn()
    } finally {
      batches.depth--
      if (batches.depth === 0) batches.starts = undefined
    }
  })
}

/** What `owner` held when the open batch first wrote to it. That is `current`, if this write is the first. */
export function stateAtBatchStart(owner: object, current: unknown): unknown {
  if (!batches.depth) return current
  batches.starts ??= new Map()
  if (!batches.starts.has(owner)) batches.starts.set(owner, current)
  return batches.starts.get(owner)
}
