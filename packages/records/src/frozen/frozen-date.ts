import { SETTLED, seal } from '@selfsame/core/internal'
import { frozenError } from './read-only.ts'

class FrozenDate extends Date {
  static {
    // Date libraries copy a date with `new date.constructor(date)` and then set its fields. With no
    // constructor of its own, a frozen date gives them a plain one, and prints as one.
    Reflect.deleteProperty(this.prototype, 'constructor')
    // Fake timers replace Date with a subclass, so the setters may be further up.
    for (let type: unknown = Date.prototype; type; type = Object.getPrototypeOf(type)) {
      for (const name of Object.getOwnPropertyNames(type)) {
        const value = (): never => {
          throw frozenError(name, 'date')
        }
        if (name.startsWith('set')) Reflect.defineProperty(this.prototype, name, { value })
      }
    }
  }
}

/** A `Date` whose setters throw. */
export function frozenDate(time: number): Date {
  return seal(new FrozenDate(time), SETTLED)
}
