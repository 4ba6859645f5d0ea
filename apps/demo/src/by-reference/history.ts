import { UNDO_STEPS } from '../side.ts'

export interface History<T> {
  readonly past: readonly T[]
  readonly present: T
  readonly future: readonly T[]
}

export function startingAt<T>(present: T): History<T> {
  return { past: [], present, future: [] }
}

export function pushed<T>({ past, present }: History<T>, next: T): History<T> {
  return { past: [...past, present].slice(-UNDO_STEPS), present: next, future: [] }
}

export function undone<T>(history: History<T>): History<T> {
  const { past, present, future } = history
  if (!past.length) return history
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] }
}

export function redone<T>(history: History<T>): History<T> {
  const { past, present, future } = history
  if (!future.length) return history
  return { past: [...past, present], present: future[0], future: future.slice(1) }
}
