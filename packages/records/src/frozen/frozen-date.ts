import { SETTLED, seal } from '@selfsame/core/internal/mark'
import { refuseWrites } from './read-only.ts'

// Taken now, since fake timers may replace the global later.
const BuiltInDate = Date

class FrozenDate extends BuiltInDate {}
let isLocked = false

/** A `Date` whose setters throw. */
export function frozenDate(time: number): Date {
  if (!isLocked) {
    // Date libraries copy a date with `new date.constructor(date)` and then set its fields. With no
    // constructor of its own, a frozen date gives them a plain one, and prints as one.
    Reflect.deleteProperty(refuseWrites(FrozenDate.prototype, 'date'), 'constructor')
    isLocked = true
  }
  // Not `new`, which Babel compiles to something that reads `constructor`.
  return seal(Reflect.construct(BuiltInDate, [time], FrozenDate) as Date, SETTLED)
}
