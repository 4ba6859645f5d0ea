import { inspectKey, print } from '@selfsame/core/internal/checks'
import { type Dictionary, shapeKey, shapeOf } from '@selfsame/core/internal/kinds'
import { flagsFrom, seal } from '@selfsame/core/internal/mark'
import { objectFrom, partsOf } from '@selfsame/core/internal/parts'
import { type Definition, type RecordOptions, define } from './definition.ts'
import { valuesFrom } from './field-values.ts'
import type { Field } from './field.ts'
import { type RowOptions, inputFromCells, recordFromRow } from './from-row.ts'
import { instantiate } from './instantiate.ts'
import { initialiseMutable } from './mutable-fields.ts'
import { definePositions } from './positions.ts'
import type { FieldPairs, ListedType, RecordType } from './types.ts'
import type { Fields } from './marks.ts'

/**
 * A class of frozen records with these fields. Use it as it is, or extend it to add methods. Give a list of
 * `[name, field]` pairs instead to reach fields by position too, or of names that are known only at run time.
 *
 * @example
 * ```ts
 * class Point extends record('Point', { x: field<number>(), y: field({ default: 0 }) }) {}
 * String(new Point({ x: 3 })) // => 'Point(x=3, y=0)'
 * ```
 */
export function record<Name extends string, F extends Fields>(name: Name, fields: F): RecordType<Name, F>
export function record<Name extends string, Key extends string>(
  name: Name,
  fields: readonly Key[],
): RecordType<Name, Record<Key, Field<unknown, unknown, false>>>
export function record<Name extends string, const Pairs extends FieldPairs>(
  name: Name,
  fields: Pairs,
  options?: RecordOptions,
): ListedType<Name, Pairs, false>
export function record<Name extends string, Key extends string>(
  name: Name,
  fields: readonly Key[],
  options: RecordOptions,
): RecordType<Name, Record<Key | `_${number}`, Field<unknown, unknown, false>>>
export function record(name: string, fields: unknown, options?: RecordOptions): unknown {
  return subclass(
    RecordRoot,
    define(name, { columns: [], mutable: false, isIndexed: false }, fields, options),
  )
}

/** Like `record`, but the fields can be assigned. An assigned value is parsed and frozen; no field can be added. */
export function mutableRecord<Name extends string, F extends Fields>(
  name: Name,
  fields: F,
): RecordType<Name, F, true>
export function mutableRecord<Name extends string, Key extends string>(
  name: Name,
  fields: readonly Key[],
): RecordType<Name, Record<Key, Field<unknown, unknown, false>>, true>
export function mutableRecord<Name extends string, const Pairs extends FieldPairs>(
  name: Name,
  fields: Pairs,
  options?: RecordOptions,
): ListedType<Name, Pairs, true>
export function mutableRecord<Name extends string, Key extends string>(
  name: Name,
  fields: readonly Key[],
  options: RecordOptions,
): RecordType<Name, Record<Key | `_${number}`, Field<unknown, unknown, false>>, true>
export function mutableRecord(name: string, fields: unknown, options?: RecordOptions): unknown {
  return subclass(RecordRoot, define(name, { columns: [], mutable: true, isIndexed: false }, fields, options))
}

function definitionOf(type: { prototype: object }): Definition {
  return shapeOf(type.prototype) as Definition
}

interface InspectOptions {
  readonly depth: number | null
  stylize(text: string, style: string): string
}

class RecordRoot {
  constructor(input: unknown = {}) {
    const definition = shapeOf(this) as Definition
    const values = valuesFrom(definition, input)
    if (definition.mutable) {
      initialiseMutable(this, definition, values)
      return
    }
    const { fields } = definition
    // Each of the first few positions has an assignment of its own, which an engine can specialise for the
    // names it meets there. One assignment in a loop meets them all, and is several times slower.
    let position = 0
    if (fields.length >= 2 && definition.isAssignable) {
      const self = this as Dictionary
      self[fields[0]] = values[position++]
      self[fields[1]] = values[position++]
      if (fields.length > 2) self[fields[2]] = values[position++]
      if (fields.length > 3) self[fields[3]] = values[position++]
    }
    for (; position < fields.length; position++) {
      const name = fields[position]
      if (name !== '__proto__') (this as Dictionary)[name] = values[position]
      else Object.defineProperty(this, name, { value: values[position], enumerable: true })
    }
    seal(this, flagsFrom(values))
  }

  static of(...values: unknown[]): RecordRoot {
    return instantiate(this, inputFromCells(definitionOf(this), values))
  }

  static fromRow(row: Iterable<unknown>, header?: Iterable<string>, options?: RowOptions): RecordRoot {
    return recordFromRow(definitionOf(this), (input) => instantiate(this, input), row, header, options)
  }

  static extend(name: string, fields: unknown, options?: RecordOptions): typeof RecordRoot {
    return subclass(this, define(name, definitionOf(this), fields, options))
  }

  [Symbol.iterator](): Iterator<unknown> {
    return partsOf(this, 'record').values()
  }

  /** The fields by name, for a serialiser that would take an iterable for a list, as React's does. */
  toJSON(key?: string): object {
    const { fields, positions } = shapeOf(this) as Definition
    const plain = objectFrom(fields, partsOf(this, 'record'))
    if (key !== undefined || positions.has('constructor')) return plain
    // Jest and Vitest call this with no key, and print the name of the result's constructor.
    return Object.defineProperty(plain, 'constructor', { value: this.constructor })
  }

  toString(): string {
    return print(this)
  }

  /** Shows the fields in their declared order, and a mutable record's values in place of its accessors. */
  [inspectKey](depth: number | null, options: InspectOptions, inspect: unknown): string {
    const { name, fields } = shapeOf(this)
    if (typeof inspect !== 'function') return print(this)
    if (depth !== null && depth < 0) return options.stylize(`[${name}]`, 'special')
    const show = inspect as (value: unknown, options: object) => string
    const inner = { ...options, depth: depth === null ? null : depth - 1 }
    const texts = fields.map((field) => `${field}=${show((this as Dictionary)[field], inner)}`)
    const line = texts.join(', ')
    if (!line.includes('\n')) return `${name}(${line})`
    return `${name}(\n  ${texts.join(',\n').replaceAll('\n', '\n  ')}\n)`
  }
}

function subclass(parent: typeof RecordRoot, definition: Definition): typeof RecordRoot {
  const type = class extends parent {}
  Object.defineProperty(type, 'name', { value: definition.name })
  Object.defineProperty(type.prototype, shapeKey, { value: definition })
  if (definition.isIndexed) definePositions(type.prototype, definition)
  if (definition.positions.has('toString')) {
    // The field hides the method, so `String(record)` needs another way in.
    Object.defineProperty(type.prototype, Symbol.toPrimitive, { value: RecordRoot.prototype['toString'] })
  }
  return type
}
