import { ValueError } from '../errors.ts'

/** `new WeakRef(target)`, or an error that names the need. */
export function weakRef<T extends object>(target: T): WeakRef<T> {
  if (typeof WeakRef === 'function') return new WeakRef(target)
  throw new ValueError('unsupported', 'This feature needs WeakRef, which this engine lacks', {
    advice: 'Use a newer engine, or load a polyfill first.',
  })
}
