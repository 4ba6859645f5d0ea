import { checkObject, invalidArgument } from '@selfsame/core/internal/checks'
import { type Dictionary, kindOf, shapeOf } from '@selfsame/core/internal/kinds'
import { objectFrom, partsOf } from '@selfsame/core/internal/parts'
import { type Definition, type FieldInfo, construct, positionOf } from './definition.ts'
import { defaultOf } from './field-values.ts'
import { freeze } from '../frozen/freeze.ts'
import { assignFields } from './mutable-fields.ts'
import type { AnyRecord, MutableRecordBase } from './marks.ts'
import type { FieldsOf, HasFields, Patch, TupleOf, Values } from './types.ts'

function definitionFor(helper: string, record: unknown): Definition {
  if (kindOf(record) !== 'record') throw invalidArgument(`${helper}'s first argument`, 'a record', record)
  return shapeOf(record as object) as Definition
}

/**
 * A record of the same class with some fields changed. The new values are validated.
 *
 * @example
 * ```ts
 * const Point = record('Point', { x: field<number>(), y: field<number>() })
 * String(replace(Point.of(3, 4), { x: 6 })) // => 'Point(x=6, y=4)'
 * ```
 */
export function replace<R extends AnyRecord, F>(record: R & HasFields<F>, patch: NoInfer<Patch<F>>): R {
  const definition = definitionFor('replace', record)
  checkObject("replace's patch", patch)
  const values = partsOf(record, 'record').slice()
  const valid = objectFrom(definition.fields, values) as Dictionary
  for (const name of Object.keys(patch)) {
    values[positionOf(definition, name)] = (patch as Dictionary)[name]
    delete valid[name]
  }
  return construct(record, objectFrom(definition.fields, values), valid) as R
}

/** Assigns several fields of a mutable record: all of them, or none if one is refused. Returns the record. */
export function assign<R extends AnyRecord & MutableRecordBase, F>(
  record: R & HasFields<F>,
  patch: NoInfer<Patch<F>>,
): R {
  definitionFor('assign', record)
  checkObject("assign's patch", patch)
  assignFields(record, patch)
  return record
}

/** The values of a record's fields, in their declared order, as a frozen array. */
export function toTuple<R extends AnyRecord>(record: R): TupleOf<FieldsOf<R>> {
  definitionFor('toTuple', record)
  return freeze(partsOf(record, 'record')) as never
}

/** A new plain object with a record's fields. Records inside it stay records. */
export function toObject<R extends AnyRecord>(record: R): Values<FieldsOf<R>> {
  return objectFrom(definitionFor('toObject', record).fields, partsOf(record, 'record')) as never
}

/** The fields of a record or a record type, in their declared order. */
export function fieldsOf(
  source: AnyRecord | (abstract new (input: never) => AnyRecord),
): readonly FieldInfo[] {
  const record: unknown =
    typeof source === 'function' ? Object.create((source.prototype as object | undefined) ?? null) : source
  const definition = definitionFor('fieldsOf', record)
  const infos = definition.columns.map((column) => {
    const { name, doc, compare, hasDefault } = column
    const get = (): unknown => defaultOf(definition, column)
    return Object.freeze(Object.defineProperty({ name, doc, compare, hasDefault }, 'default', { get }))
  })
  return Object.freeze(infos)
}
