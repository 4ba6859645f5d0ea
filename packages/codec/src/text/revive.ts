import { ValueError, type ValueErrorCode } from '@selfsame/core'
import { describe } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf } from '@selfsame/core/internal/kinds'
import { equals } from '@selfsame/equality'
import { freeze } from '@selfsame/records'
import type { Definition } from '@selfsame/records/internal'
import type { Budget } from './budget.ts'
import type { NamedType } from '../walk/named-types.ts'
import { isWrittenByKey, writtenKeyOf } from '../walk/own-state.ts'

/** A frozen record made by its class, and so validated, that holds exactly what the text says. */
export function reviveRecord(named: NamedType, fields: Dictionary, budget: Budget): unknown {
  const { name, type, revive } = named
  const columns = (named.shape as Definition).columns.filter((column) => Object.hasOwn(fields, column.name))
  if (revive) budget.payForReading(fields)
  else for (const column of columns) if (column.parse) budget.payForReading(fields[column.name])

  const make = (): unknown => (revive ? revive(Object.freeze(fields)) : new type(fields))
  const record = instanceFrom(named, make, 'invalid-field') as Dictionary
  // A field's `parse` is meant for input. Run on its own output it may, say, turn cents into cents again.
  for (const { name: field } of columns) {
    if (equals(record[field], fields[field])) continue
    const change = `${describe(fields[field])} in the text, but became ${describe(record[field])}`
    throw new ValueError('invalid-field', `${name}.${field} is ${change}`, {
      path: [field],
      advice: "If the text is right, make the field's parse keep its own output, or give the type a revive.",
    })
  }
  return freeze(record)
}

/** An instance of a value type, or a built-in with state of its own, that has exactly this key. */
export function reviveValue(named: NamedType, key: unknown, budget: Budget): unknown {
  budget.payForReading(key)
  const instance = instanceFrom(named, () => named.revive!(key), 'invalid-text')
  const kind = kindOf(instance)
  if (!isWrittenByKey(instance, kind)) {
    throw new ValueError('invalid-argument', `${named.name} is not a value type`, {
      advice: 'Give its class a valueKey method, or call defineValueType().',
    })
  }
  const revivedKey = writtenKeyOf(instance, kind)
  if (equals(revivedKey, key)) return freeze(instance)
  const change = `${describe(key)} in the text, but ${describe(revivedKey)} once revived`
  throw new ValueError('invalid-text', `The key of a ${named.name} is ${change}`, {
    advice: 'If the text is right, make revive return an instance with the key it is given.',
  })
}

function instanceFrom({ name, type }: NamedType, make: () => unknown, code: ValueErrorCode): object {
  let instance: unknown
  try {
    instance = make()
  } catch (cause) {
    // By name, since the class may come from another installed copy of Selfsame.
    if ((cause as Error | undefined)?.name === 'ValueError') throw cause
    const reason = cause instanceof Error ? cause.message : describe(cause)
    const advice = /[.!?]$/.test(reason) ? reason : reason + '.'
    throw new ValueError(code, `Cannot make a ${name} from the text`, { advice, cause })
  }
  if (instance && Object.getPrototypeOf(instance) === type.prototype) return instance as object
  throw new ValueError('invalid-argument', `${name}'s revive returned ${describe(instance)}`, {
    advice: 'It must return an instance of that very class.',
  })
}
