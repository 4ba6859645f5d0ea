import { ValueError } from '@selfsame/core'
import {
  type Dictionary,
  type RecordShape,
  checkObject,
  describe,
  invalidArgument,
} from '@selfsame/core/internal'
import { type FieldOptions, optionsKey } from './field.ts'
import { freeze, snapshot } from '../frozen/freeze.ts'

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

export function positionOf(definition: Definition, name: string): number {
  const position = definition.positions.get(name)
  if (position !== undefined) return position
  throw new ValueError('unknown-field', `${definition.name} has no field ${describe(name)}`, {
    path: [name],
    advice: `Its fields are: ${definition.fields.join(', ')}.`,
  })
}
