import { ValueError } from '@selfsame/core'
import { checkFunction, checkOptions, invalidArgument } from '@selfsame/core/internal/checks'
import type { StandardSchemaV1 } from '@standard-schema/spec'

declare const types: unique symbol

/** The declaration of one field: what it holds, what it accepts, and whether it may be left out. */
export interface Field<Output = unknown, Input = Output, Optional extends boolean = boolean> {
  /** For the compiler only. */
  readonly [types]?: { output: Output; input: Input; optional: Optional }
}

interface CommonOptions {
  /** What the field means. `fieldsOf` returns it. */
  readonly doc?: string
  /** `false` leaves the field out of equality, hash and order. */
  readonly compare?: boolean
  /** A schema, which may have methods named `default` and `parse`, is not to be taken for options. */
  readonly '~standard'?: never
}

type Defaulted<T> = CommonOptions &
  (
    | { readonly default: T; readonly defaultFactory?: never }
    | { readonly defaultFactory: () => T; readonly default?: never }
  )

type Undefaulted = CommonOptions & { readonly default?: never; readonly defaultFactory?: never }

type Parser<Input, Output> = StandardSchemaV1<Input, Output> | ((input: Input) => Output)

/** A schema that says it may be left out, as zod's and valibot's do. Its input type cannot, if that is `unknown`. */
type OptionalSchema<Input, Output> = StandardSchemaV1<Input, Output> &
  (
    | { readonly _zod: { readonly optin: 'optional' | 'defaulted' } }
    | { readonly type: 'optional' | 'nullish' }
  )

/** A field with no default, which may be left out if its `parse` says that it accepts `undefined`. */
type Parsed<Output, Input> = Field<
  Output,
  Input,
  undefined extends Input ? (unknown extends Input ? false : true) : false
>

/** A field's options, as they are at run time. */
export interface FieldOptions extends CommonOptions {
  readonly default?: unknown
  readonly defaultFactory?: () => unknown
  readonly parse?: Parser<unknown, unknown>
}

const OPTIONS = ['default', 'defaultFactory', 'doc', 'compare', 'parse']

/** The key that tells a field from other objects, across copies of this package. */
export const optionsKey: unique symbol = Symbol.for('selfsame.field')

/**
 * Declares a field of a record type. `parse` is a function or a Standard Schema: it validates each new value,
 * the default too, and may normalise it. `field(schema)` is short for `field({ parse: schema })`.
 *
 * `default` or `defaultFactory` is used when the field is left out or `undefined`. A schema that accepts `undefined`
 * makes the field optional too. A field with no default may be given as `undefined`, unless its `parse` refuses that.
 * `compare: false` leaves the field out of equality, hash and order, though `share` still sees it. `doc` is text for
 * `fieldsOf`.
 *
 * @example
 * ```ts
 * const fields = {
 *   name: field<string>({ doc: 'as on the ticket' }),
 *   bags: field({ default: 0, parse: (count: number) => Math.max(0, count) }),
 * }
 * ```
 */
export function field<Output, Input = Output>(
  options: Defaulted<NoInfer<Input>> & { readonly parse: Parser<Input, Output> },
): Field<Output, Input, true>
export function field<Output, Input = Output>(
  schema: OptionalSchema<Input, Output> | (Undefaulted & { readonly parse: OptionalSchema<Input, Output> }),
): Field<Output, Input, true>
export function field<Output, Input = Output>(schema: StandardSchemaV1<Input, Output>): Parsed<Output, Input>
export function field<Output, Input = Output>(
  options: Undefaulted & { readonly parse: Parser<Input, Output> },
): Parsed<Output, Input>
export function field<T>(options: Defaulted<T> & { readonly parse?: never }): Field<T, T, true>
export function field<T>(options?: Undefaulted & { readonly parse?: never }): Field<T, T, false>
export function field(given: object = {}): Field {
  const isSchema = '~standard' in Object(given)
  if (!isSchema) checkOptions('field', given, OPTIONS)
  const options: FieldOptions = isSchema
    ? { parse: given as StandardSchemaV1 }
    : { ...(given as FieldOptions) }
  if (options.defaultFactory !== undefined) {
    checkFunction("field's defaultFactory", options.defaultFactory)
    if ('default' in options)
      throw new ValueError('invalid-argument', 'field takes default or defaultFactory, not both')
  }
  const { parse } = options
  if (parse !== undefined && typeof parse !== 'function' && !('~standard' in Object(parse))) {
    throw invalidArgument("field's parse", 'a function or a Standard Schema', parse)
  }
  return Object.freeze({ [optionsKey]: options }) as Field
}
