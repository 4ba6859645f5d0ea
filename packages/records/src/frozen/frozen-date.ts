import { SETTLED, seal } from '@selfsame/core/internal'
import { refuseWrites } from './read-only.ts'

// Taken now, since fake timers may replace the global later.
const BuiltInDate = Date

// Not a class: date libraries copy a date with `new date.constructor(date)` and then set its fields. With no
// constructor of its own, a frozen date gives them a plain one, and prints as one.
function FrozenDate(): void {}
let hasPrototype = false

/** A `Date` whose setters throw. */
export function frozenDate(time: number): Date {
  if (!hasPrototype) {
    FrozenDate.prototype = refuseWrites(Object.create(BuiltInDate.prototype) as Date, 'date')
    hasPrototype = true
  }
  return seal(Reflect.construct(BuiltInDate, [time], FrozenDate) as Date, SETTLED)
}
