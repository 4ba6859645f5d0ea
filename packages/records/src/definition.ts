import { ValueError } from '@selfsame/core'
import {
  type Dictionary,
  type RecordShape,
  checkObject,
  describe,
  invalidArgument,
  isThenable,
  within,
} from '@selfsame/core/internal'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type FieldOptions, optionsKey } from './field.ts'
import { freeze, snapshot } from './freeze.ts'

/** One field of a record type, as `fieldsOf` describes it. */
export interface FieldInfo {
  readonly name: string
  readonly doc: string | undefined
  /** Whether the field counts in equality, hash and order. */
  readonly compare: boolean
  readonly hasDefault: boolean
}

export interface Column extends FieldInfo {
  readonly makeDefault: (() => unknown) | undefined
  readonly parse: FieldOptions['parse']
}

/** All that is known of a record type at run time. */
export interface Definition extends RecordShape {
  readonly columns: readonly Column[]
  readonly positions: ReadonlyMap<string, number>
  /** Whether plain assignment defines every field, which it does not for one named `__proto__`. */
  readonly isAssignable: boolean
  /** The values of an input that gives no field. */
  readonly blanks: readonly unknown[]
}

/** The key, in a constructor's input, of an object whose field values are known to be valid. */
export const validKey: unique symbol = Symbol.for('selfsame.valid')

export function define(
  name: string,
  inherited: readonly Column[],
  declared: unknown,
  mutable: boolean,
): Definition {
  if (typeof name !== 'string' || !name)
    throw invalidArgument("A record type's name", 'a non-empty string', name)
  checkObject(`${name}'s fields`, declared)
  const entries = Array.isArray(declared)
    ? Array.from(declared, (field: unknown) => [field, { [optionsKey]: {} }])
    : Object.entries(declared as Dictionary)
  const columns = [...inherited, ...entries.map(([field, options]) => columnOf(name, field, options))]
  const fields = columns.map((column) => column.name)
  const positions = new Map(fields.map((field, position) => [field, position]))
  const repeated = fields.find((field, position) => positions.get(field) !== position)
  if (repeated !== undefined) {
    throw new ValueError('duplicate-field', `${name} has two fields named ${describe(repeated)}`, {
      advice: 'Rename one of them.',
    })
  }
  const compared = columns.filter((column) => column.compare).map((column) => column.name)
  return {
    name,
    fields,
    compared,
    mutable,
    columns,
    positions,
    isAssignable: !positions.has('__proto__'),
    blanks: fields.map(() => ABSENT),
    rebuild,
  }
}

function columnOf(type: string, name: unknown, field: unknown): Column {
  if (typeof name !== 'string') throw invalidArgument(`A field name of ${type}`, 'a string', name)
  const options = (field as { [optionsKey]?: FieldOptions } | undefined)?.[optionsKey]
  if (!options) throw invalidArgument(`${type}.${name}`, 'declared with field()', field)
  // Frozen now, so that editing the original cannot change the default. What cannot be locked is copied each time.
  const fallback = freeze(options.default)
  const makeDefault = options.defaultFactory ?? ('default' in options ? () => snapshot(fallback) : undefined)
  const { doc, parse } = options
  return { name, doc, compare: options.compare !== false, hasDefault: !!makeDefault, makeDefault, parse }
}

function rebuild(this: Definition, like: object, values: readonly unknown[]): object {
  const valid = Object.fromEntries(this.fields.map((field, position) => [field, values[position]]))
  return construct(like, valid, valid)
}

/**
 * A record of `like`'s class, through its constructor, so that a subclass's own checks run too. Fields that
 * hold what they hold in `valid` are not parsed again, since a `parse` need not accept its own output.
 */
export function construct(like: object, input: object, valid: object): object {
  const Type = (Object.getPrototypeOf(like) as object).constructor as new (input: object) => object
  return new Type({ ...input, [validKey]: valid })
}

/** Stands for a field that the input leaves out. */
const ABSENT = Symbol()

/** The frozen value of each field, in order. */
export function valuesFrom(definition: Definition, input: unknown): unknown[] {
  if (typeof input !== 'object' || input === null) {
    throw invalidArgument(`The argument of new ${definition.name}`, 'an object of fields', input)
  }
  const { columns, fields } = definition
  const values = definition.blanks.slice()
  let position = 0
  for (const name in input) {
    if (!Object.prototype.hasOwnProperty.call(input, name)) continue
    // Fields are mostly given in their declared order, which saves looking them up.
    if (fields[position] !== name) position = positionOf(definition, name)
    values[position++] = (input as Dictionary)[name]
  }
  const valid = (input as { [validKey]?: Dictionary })[validKey]
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index]
    const type = typeof values[index]
    // Most fields hold a primitive that needs no default, no parsing and no freezing.
    if (!column.parse && (type === 'number' || type === 'string' || type === 'boolean')) continue
    const isValid =
      valid !== undefined && Object.hasOwn(valid, column.name) && Object.is(valid[column.name], values[index])
    values[index] = isValid ? freeze(values[index]) : accept(definition, column, values[index])
  }
  return values
}

export function positionOf(definition: Definition, name: string): number {
  const position = definition.positions.get(name)
  if (position !== undefined) return position
  throw new ValueError('unknown-field', `${definition.name} has no field ${describe(name)}`, {
    path: [name],
    advice: `Its fields are: ${definition.fields.join(', ')}.`,
  })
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

/** A schema may allow for a missing value, or supply one. */
function parseAbsent(definition: Definition, column: Column): unknown {
  const result = column.parse && '~standard' in column.parse && validate(definition, column, undefined)
  if (result && !result.issues) return freeze(result.value)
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
