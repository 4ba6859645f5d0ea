import { ValueError } from '@selfsame/core'

const WRITES = /^(set([A-Z]|$)|(add|delete|clear)$|getOrInsert)/

/** The error for a write to something frozen. */
export function frozenError(method: string, type: string): ValueError {
  return new ValueError('read-only', `Cannot call ${method}() on a frozen ${type}`, {
    advice: 'Change a copy, made by produce() or thaw().',
  })
}

/** Shadows, on `target`, each method by which a date, a map or a set is changed. */
export function refuseWrites<T extends object>(target: T, type: string): T {
  // Fake timers replace Date with a subclass, so the methods may be further up.
  for (let owner: unknown = Object.getPrototypeOf(target); owner; owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      const value = (): never => {
        throw frozenError(name, type)
      }
      if (WRITES.test(name)) Reflect.defineProperty(target, name, { value })
    }
  }
  return target
}
