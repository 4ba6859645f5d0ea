import { STABLE, recognise } from '@selfsame/core/internal'
import { type Comparing, same } from '../equals/equals.ts'

/** Large frozen values that have been found equal carry the same token. */
const twins = new WeakMap<object, object>()

/**
 * `equals` for a key that may be looked up again and again. It remembers which large frozen parts it has found
 * equal, so that a second copy of a frozen key is walked once, and then costs no more than the first.
 */
export function sameKey(stored: unknown, key: unknown): boolean {
  if (stored === key) return true
  const walk: Comparing = { steps: 0, known: areTwins }
  if (!same(stored, key, undefined, 0, walk)) return false
  if (walk.assumed) confirm(walk.assumed)
  return true
}

function areTwins(left: object, right: object): boolean {
  const token = twins.get(left)
  return token !== undefined && token === twins.get(right)
}

function confirm(pairs: Map<object, object | undefined>): void {
  for (const [left, right] of pairs) {
    if (right && recognise(left) & STABLE && recognise(right) & STABLE) {
      const token = twins.get(left) ?? twins.get(right) ?? {}
      twins.set(left, token).set(right, token)
    }
  }
}
