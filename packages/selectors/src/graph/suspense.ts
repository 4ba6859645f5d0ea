import { type Signal, dependOn, signal } from './engine.ts'
import { inTurn } from './turns.ts'

const settlings = new WeakMap<object, Signal<boolean>>()

/**
 * A selector throws a promise to say "ask again when this has settled", as React's Suspense does. The graph keeps
 * what was thrown until a dependency changes, so the settling is made one.
 */
export function dependOnSettling(promise: PromiseLike<unknown>): void {
  const known = settlings.get(promise)
  const hasSettled = known ?? signal(false)
  if (!known) {
    settlings.set(promise, hasSettled)
    const settle = (): void =>
      inTurn(() => {
        hasSettled.value = true
      })
    promise.then(settle, settle)
  }
  dependOn(hasSettled)
}
