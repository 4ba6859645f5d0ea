import { ValueError } from './errors.ts'

/** Whether the engine has `WeakRef`. */
export function canHoldWeakly(): boolean {
  return typeof WeakRef === 'function'
}

/** `new WeakRef(target)`, or an error that names the need. */
export function weakRef<T extends object>(target: T): WeakRef<T> {
  if (canHoldWeakly()) return new WeakRef(target)
  throw new ValueError('unsupported', 'This feature needs WeakRef, which this engine lacks', {
    advice: 'Use a newer engine, or load a polyfill first.',
  })
}
