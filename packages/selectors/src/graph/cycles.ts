import { ValueError } from '@selfsame/core'
import { type Signal, dependOn, engine, signal } from './engine.ts'

// The engine refuses a read that closes a cycle before it records the dependency, so the reader would keep
// its error for good. Such a reader depends on this signal instead, and tries again after the next write.
let retry: Signal<boolean> | undefined

function isEngineCycle(error: unknown): boolean {
  return error instanceof Error && error.message === 'Cycle detected'
}

/** The error to throw for one that came from reading the computed value whose function is `fn`. */
export function explainRead(error: unknown, fn: () => unknown): unknown {
  if (!isEngineCycle(error)) return error
  retry ??= signal(false)
  dependOn(retry)
  const name = fn.name || String(fn).replaceAll(/\s+/g, ' ').slice(0, 80)
  return new ValueError('cycle', `A dependency cycle: the computed value "${name}" depends on itself`, {
    advice: 'Derive it only from values that do not read it.',
  })
}

let refusal: (() => Error) | undefined

/** Runs `action`, during which every write throws the error that `explain` makes. */
export function refusingWrites<T>(explain: () => Error, action: () => T): T {
  const outer = refusal
  refusal = explain
  try {
    return action()
  } finally {
    refusal = outer
  }
}

/** Sets a signal. Must be called inside a batch. */
export function write<T>(target: Signal<T>, value: T): void {
  if (refusal) throw refusal()
  engine.beforeWrite?.(target)
  try {
    target.value = value
  } catch (error) {
    if (!isEngineCycle(error)) throw error
    throw new ValueError(
      'cycle',
      'A dependency cycle: an effect or listener keeps changing what it depends on',
      {
        advice: 'Write only when the value needs to change, or derive it with computed().',
      },
    )
  }
  const waiting = retry
  retry = undefined
  if (waiting) waiting.value = true
}
