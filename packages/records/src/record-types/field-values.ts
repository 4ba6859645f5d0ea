import { ValueError } from '@selfsame/core'
import { describe, invalidArgument, isThenable, within } from '@selfsame/core/internal/checks'
import type { Dictionary } from '@selfsame/core/internal/kinds'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type Column, type Definition, positionOf, validKey } from './definition.ts'
import { freeze } from '../frozen/freeze.ts'

/** Stands for a field that the input leaves out. */
const ABSENT = Symbol()

/** The frozen value of each field, in order. */
export function valuesFrom(definition: Definition, input: unknown): unknown[] {
  if (typeof input !== 'object' || input === null) {
    throw invalidArgument(`The argument of new ${definition.name}`, 'an object of fields', input)
  }
  const { columns, fields } = definition
  const values = Array<unknown>(fields.length)
  let position = 0
  for (const name in input) {
    if (!Object.prototype.hasOwnProperty.call(input, name)) continue
    const value = (input as Dictionary)[name]
    // Fields are mostly given in their declared order, which saves looking them up.
    if (fields[position] !== name) position = positionOf(definition, name)
    values[position++] = value
  }
  const valid = (input as { [validKey]?: Dictionary })[validKey]
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index]
    const type = typeof values[index]
    // Most fields hold a primitive that needs no default, no parsing and no freezing.
    if (!column.parse && (type === 'number' || type === 'string' || type === 'boolean')) continue
    const value = Object.hasOwn(values, index) ? values[index] : ABSENT
    const isValid =
      valid !== undefined && Object.hasOwn(valid, column.name) && Object.is(valid[column.name], value)
    values[index] = isValid ? freeze(value) : accept(definition, column, value)
  }
  return values
}

/** What a field holds when it is given `value`. */
export function accept(definition: Definition, column: Column, value: unknown): unknown {
  if (value === ABSENT || value === undefined) {
    if (column.makeDefault) value = column.makeDefault()
    else if (value === ABSENT) return parseAbsent(definition, column)
  }
  if (column.parse) value = parse(definition, column, value)
  try {
    return freeze(value)
  } catch (error) {
    throw within(error, column.name)
  }
}

/** A field's declared default, or else the one that its schema supplies, if any. */
export function defaultOf(definition: Definition, column: Column): unknown {
  return freeze(column.makeDefault ? column.makeDefault() : suppliedBySchema(definition, column)?.value)
}

/** A schema may allow for a missing value, or supply one. */
function suppliedBySchema(definition: Definition, column: Column): { value: unknown } | undefined {
  if (!column.parse || !('~standard' in column.parse)) return undefined
  const result = validate(definition, column, undefined)
  return result.issues ? undefined : result
}

function parseAbsent(definition: Definition, column: Column): unknown {
  const supplied = suppliedBySchema(definition, column)
  if (supplied) return freeze(supplied.value)
  throw new ValueError('missing-field', `${definition.name} is missing its field ${describe(column.name)}`, {
    path: [column.name],
    advice: 'Give it a value, or declare a default.',
  })
}

function parse(definition: Definition, column: Column, value: unknown): unknown {
  // Some libraries' schemas are functions too, so this test comes first.
  if ('~standard' in column.parse!) {
    const result = validate(definition, column, value)
    if (!result.issues) return result.value
    const [{ message, path = [] }] = result.issues
    const keys = path.map((step) => (typeof step === 'object' ? step.key : step))
    throw invalidField(definition, column, value, message, result.issues, keys)
  }
  try {
    return column.parse!(value)
  } catch (cause) {
    // A nested record has said what is wrong, and only the path needs this field added.
    if (cause instanceof ValueError) throw within(cause, column.name)
    throw invalidField(
      definition,
      column,
      value,
      cause instanceof Error ? cause.message : String(cause),
      cause,
    )
  }
}

function validate(definition: Definition, column: Column, value: unknown): StandardSchemaV1.Result<unknown> {
  const result = (column.parse as StandardSchemaV1)['~standard'].validate(value)
  if (!isThenable(result)) return result
  // Nobody waits for it, so its failure must not surface as an unhandled rejection.
  result.then(undefined, () => {})
  throw invalidField(
    definition,
    column,
    value,
    'Its schema is asynchronous or threw; use one that answers at once',
    undefined,
  )
}

function invalidField(
  definition: Definition,
  { name }: Column,
  value: unknown,
  reason: string,
  cause: unknown,
  keys: readonly PropertyKey[] = [],
): ValueError {
  return new ValueError('invalid-field', `${definition.name}.${name} cannot be ${describe(value)}`, {
    path: [name, ...keys],
    advice: /[.!?]$/.test(reason) ? reason : reason + '.',
    cause,
  })
}
