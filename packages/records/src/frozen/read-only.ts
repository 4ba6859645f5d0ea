import { ValueError } from '@selfsame/core'

/** The error for a write to something frozen. */
export function frozenError(method: string, type: string): ValueError {
  return new ValueError('read-only', `Cannot call ${method}() on a frozen ${type}`, {
    advice: 'Change a copy, made by produce() or thaw().',
  })
}
