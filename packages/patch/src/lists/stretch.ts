import { keptEndsOf } from '@selfsame/records/internal'

/** The part of two lists that lies between their first difference and their last. */
export interface Stretch {
  readonly start: number
  /** Where it ends in the old list, and in the new one. */
  readonly oldEnd: number
  readonly end: number
}

/** `Object.is`, which engines call out for, unless `===` settles it. */
export function isSame(left: unknown, right: unknown): boolean {
  return (typeof left === 'object' && left === right) || Object.is(left, right)
}

export function changedStretch(old: readonly unknown[], next: readonly unknown[]): Stretch {
  const shorter = Math.min(old.length, next.length)
  const growth = next.length - old.length
  const known = keptEndsOf(old, next)
  let start = known?.head ?? 0
  while (start < shorter && isSame(old[start], next[start])) start++
  const lowest = start + old.length - shorter
  let oldEnd = Math.max(lowest, old.length - (known?.tail ?? 0))
  while (oldEnd > lowest && isSame(old[oldEnd - 1], next[oldEnd - 1 + growth])) oldEnd--
  return { start, oldEnd, end: oldEnd + growth }
}
