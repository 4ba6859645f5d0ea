import { ValueError } from '@selfsame/core'
import { checkObject, checkOptions, describe, invalidArgument } from '@selfsame/core/internal/checks'
import { type Dictionary, type RecordShape, shapeOf } from '@selfsame/core/internal/kinds'
import { type FieldOptions, optionsKey } from './field.ts'
import { copyOf, instantiate } from './instantiate.ts'
import { freeze, snapshot } from '../frozen/freeze.ts'

/** One field of a record type, as `fieldsOf` describes it. */
export interface FieldInfo {
  readonly name: string
  readonly doc: string | undefined
  /** Whether the field counts in equality, hash and order. */
  readonly compare: boolean
  /** Whether the field was declared with `default` or `defaultFactory`. */
  readonly hasDefault: boolean
  /** The default, or else its schema's. It is not enumerable, since each read runs a `defaultFactory`. */
  readonly default?: unknown
}

/** The options of a record type whose fields are a list. */
export interface RecordOptions {
  /** Gives a repeated or empty name one made from its position, such as `_2`. */
  readonly rename?: boolean | undefined
}

export interface Column extends FieldInfo {
  /** The name that it was declared with, which `rename` may have replaced. */
  readonly title: string
  readonly makeDefault: (() => unknown) | undefined
  readonly parse: FieldOptions['parse']
}

/** All that is known of a record type at run time. */
export interface Definition extends RecordShape {
  readonly columns: readonly Column[]
  readonly positions: ReadonlyMap<string, number>
  /** Whether plain assignment defines every field, which it does not for one named `__proto__`. */
  readonly isAssignable: boolean
  /** Whether fields can be reached by position too, as they can if they were declared as a list. */
  readonly isIndexed: boolean
  /** Reached through the type, so that a program with drafts and no records does not bundle it. */
  readonly instantiate?: typeof instantiate
}

/** The key, in a constructor's input, of an object whose field values are known to be valid. */
export const validKey: unique symbol = Symbol.for('selfsame.valid')

/** What a new type takes from the one that it extends. */
type Parent = Pick<Definition, 'columns' | 'mutable' | 'isIndexed'>

export function define(
  name: string,
  parent: Parent,
  declared: unknown,
  options: RecordOptions = {},
): Definition {
  if (typeof name !== 'string' || !name)
    throw invalidArgument("A record type's name", 'a non-empty string', name)
  checkObject(`${name}'s fields`, declared)
  checkOptions(name, options, ['rename'])
  const isList = Array.isArray(declared)
  const entries = isList ? Array.from(declared, asPair) : Object.entries(declared as Dictionary)
  const titled = [...parent.columns, ...entries.map((entry) => columnOf(name, entry[0], entry[1]))]
  const columns = options.rename ? renamed(titled, parent.columns.length) : titled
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
    mutable: parent.mutable,
    columns,
    positions,
    isAssignable: !positions.has('__proto__'),
    isIndexed: isList || parent.isIndexed,
    instantiate,
    rebuild,
  }
}

/** An item of a list of fields as a name and a declaration. A bare name declares a field that takes anything. */
function asPair(item: unknown): readonly unknown[] {
  return Array.isArray(item) ? item : [item, { [optionsKey]: {} }]
}

/** `columns`, with a positional name for each from `start` on whose own is blank or already taken. */
function renamed(columns: readonly Column[], start: number): Column[] {
  const declared = new Set(columns.map((column) => column.name))
  const taken = new Set<string>()
  return columns.map((column, position) => {
    let { name } = column
    if (position >= start && (taken.has(name) || !name.trim())) {
      name = `_${position}`
      while (declared.has(name)) name = `_${name}`
    }
    taken.add(name)
    return { ...column, name }
  })
}

function columnOf(type: string, name: unknown, field: unknown): Column {
  if (typeof name !== 'string') throw invalidArgument(`A field name of ${type}`, 'a string', name)
  const options = (field as { [optionsKey]?: FieldOptions } | undefined)?.[optionsKey]
  if (!options) throw invalidArgument(`${type}.${name}`, 'declared with field()', field)
  // Frozen now, so that editing the original cannot change the default. What cannot be locked is copied each time.
  const fallback = freeze(options.default)
  const makeDefault = options.defaultFactory ?? ('default' in options ? () => snapshot(fallback) : undefined)
  const { doc, parse } = options
  const compare = options.compare !== false
  return { name, title: name, doc, compare, hasDefault: !!makeDefault, makeDefault, parse }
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
  const marked = Object.assign(copyOf(input), { [validKey]: valid })
  // A type from an earlier release has no `instantiate`.
  return (shapeOf(like) as Definition).instantiate?.(Type, marked) ?? new Type(marked)
}

export function positionOf(definition: Definition, name: string): number {
  const position = definition.positions.get(name)
  if (position === undefined) throw unknownField(definition, name)
  return position
}

export function unknownField(definition: Definition, name: string): ValueError {
  return new ValueError('unknown-field', `${definition.name} has no field ${describe(name)}`, {
    path: [name],
    advice: `Its fields are: ${definition.fields.join(', ')}.`,
  })
}
