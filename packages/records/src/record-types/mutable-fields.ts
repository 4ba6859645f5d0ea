import { ValueError } from '@selfsame/core'
import { type Dictionary, shapeOf } from '@selfsame/core/internal/kinds'
import { type Definition, positionOf } from './definition.ts'
import { accept } from './field-values.ts'

// A mutable record's fields are accessors, so that an assignment is parsed and frozen like any other value.
// The values are under a hidden key, not in a private field, so that they are within reach of a proxy. That
// property is writable, or else `Object.isFrozen` would be true of a sealed record that has only accessors.
const valuesKey: unique symbol = Symbol.for('selfsame.values')

interface Mutable {
  readonly [valuesKey]: unknown[]
}

// Shared by all instances of a type, so that they share one hidden class.
const accessors = new WeakMap<Definition, PropertyDescriptor[]>()

/** Gives a new record its assignable fields, and seals it. */
export function initialiseMutable(record: object, definition: Definition, values: unknown[]): void {
  if (!accessors.has(definition)) accessors.set(definition, definition.fields.map(accessorFor))
  Object.defineProperty(record, valuesKey, { value: values, writable: true })
  accessors.get(definition)!.forEach((accessor, position) => {
    Object.defineProperty(record, definition.fields[position], accessor)
  })
  Object.seal(record)
}

function accessorFor(name: string, position: number): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: Mutable): unknown {
      return this[valuesKey][position]
    },
    set(this: Mutable, value: unknown): void {
      assignFields(this, { [name]: value })
    },
  }
}

/** Assigns all the fields of `patch`, or none if one is refused. */
export function assignFields(record: object, patch: Dictionary): void {
  const definition = shapeOf(record) as Definition
  const values = (record as Partial<Mutable>)[valuesKey]
  if (!values || Object.isFrozen(record)) {
    throw new ValueError('read-only', `Cannot assign to a frozen ${definition.name}`, {
      path: Object.keys(patch).slice(0, 1),
      advice: 'Make a changed copy with replace().',
    })
  }
  const accepted = Object.keys(patch).map((name) => {
    const position = positionOf(definition, name)
    return [position, accept(definition, definition.columns[position], patch[name])] as const
  })
  for (const [position, value] of accepted) values[position] = value
}
