import { ValueError } from '@selfsame/core'
import { sharedState } from '../shared-state.ts'
import { isEngineCycle } from './engine-internals.ts'
import { type Signal, dependOn, engine, signal } from './engine.ts'

interface Guards {
  /**
   * The engine refuses a read that closes a cycle before it records the dependency, so the reader would keep
   * its error for good. Such a reader depends on this signal instead, and tries again after the next write.
   */
  retry?: Signal<boolean> | undefined
  refusal?: (() => Error) | undefined
}

const guards = /* @__PURE__ */ sharedState<Guards>('writeGuards', {})

/** The error to throw for one that came from reading the computed value whose function is `fn`. */
export function explainRead(error: unknown, fn: () => unknown): unknown {
  if (!isEngineCycle(error)) return error
  guards.retry ??= signal(false)
  dependOn(guards.retry)
  const name = fn.name || String(fn).replaceAll(/\s+/g, ' ').slice(0, 80)
  return new ValueError('cycle', `A dependency cycle: the computed value "${name}" depends on itself`, {
    advice: 'Derive it only from values that do not read it.',
  })
}

/** Runs `action`, during which every write throws the error that `explain` makes. */
export function refusingWrites<T>(explain: () => Error, action: () => T): T {
  const outer = guards.refusal
  guards.refusal = explain
  try {
    return action()
  } finally {
    guards.refusal = outer
  }
}

/** Sets a signal. Must be called inside a batch. */
export function write<T>(target: Signal<T>, value: T): void {
  if (guards.refusal) throw guards.refusal()
  engine.beforeWrite?.(target)
  try {
    target.value = value
  } catch (error) {
    throw isEngineCycle(error) ? tooManyRounds() : error
  }
  const waiting = guards.retry
  guards.retry = undefined
  if (waiting) waiting.value = true
}

function tooManyRounds(): ValueError {
  return new ValueError(
    'cycle',
    'Effects and listeners have written in answer to each other for 100 rounds, which is the limit. ' +
      'One keeps changing what it depends on, or they form a longer chain',
    { advice: 'Write only when the value needs to change, or derive it with computed().' },
  )
}
