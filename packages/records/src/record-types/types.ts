import type { Field } from './field.ts'
import type { RowOptions } from './from-row.ts'
import type { Freezable, Frozen } from '../types.ts'

declare const definition: unique symbol
declare const mutable: unique symbol

/** The fields of a record type, by name. */
export type Fields = Readonly<Record<string, Field>>

/** What every record has, besides its fields. */
export interface RecordBase<Name extends string, F extends Fields> {
  /** For the compiler only. */
  readonly [definition]: { names: Record<Name, true>; fields: F }
  /** The values of the fields, in their declared order. */
  [Symbol.iterator](): IterableIterator<Values<F>[keyof F]>
  /** The type's name and the fields, as in `Point(x=3, y=4)`. */
  toString(): string
}

/** What sets a mutable record's type apart. */
export interface MutableRecordBase {
  /** For the compiler only. */
  readonly [mutable]: true
}

/** A record of any type. */
export interface AnyRecord {
  readonly [definition]: { names: object; fields: Fields }
}

/** A record with these fields. Inferring them on their own is what lets `replace(this, …)` compile. */
export interface HasFields<F> {
  readonly [definition]: { fields: F }
}

/** The declarations of a record's fields. */
export type FieldsOf<R extends AnyRecord> = R[typeof definition]['fields']

// The empty intersection makes editors show the fields, and not the name of this type.
export type Plain<T> = { [K in keyof T]: T[K] } & {}

export type InputOf<F> = F extends Field<unknown, infer Input> ? Freezable<Input> : never
type OptionalKeys<F> = { [K in keyof F]: F[K] extends Field<unknown, unknown, true> ? K : never }[keyof F]

/** The values that a record's fields hold. */
export type Values<F> = {
  -readonly [K in keyof F]: F[K] extends Field<infer Output, unknown> ? Frozen<Output> : never
} & {}

/** What a record's constructor accepts. */
export type Input<F> = Plain<
  { readonly [K in Exclude<keyof F, OptionalKeys<F>>]: InputOf<F[K]> } & {
    readonly [K in OptionalKeys<F>]?: InputOf<F[K]> | undefined
  }
>

/** New values for some of a record's fields. */
export type Patch<F> = { readonly [K in keyof F]?: InputOf<F[K]> } & {}

/** An instance of a record type. */
export type RecordInstance<
  Name extends string,
  F extends Fields,
  Mutable extends boolean,
> = Mutable extends true
  ? Values<F> & RecordBase<Name, F> & MutableRecordBase
  : Plain<Readonly<Values<F>>> & RecordBase<Name, F>

export type Class<Instance> = new (input: never) => Instance

/** The class that `record` and `mutableRecord` return. `Inherited` is what a subclass had added before `extend`. */
export interface RecordType<
  Name extends string,
  F extends Fields,
  Mutable extends boolean = false,
  Inherited = unknown,
> {
  new (
    ...input: Record<never, never> extends Input<F> ? [fields?: Input<F>] : [fields: Input<F>]
  ): RecordInstance<Name, F, Mutable> & Inherited

  /** A record from values in the declared order. Types do not know that order, so it is checked when run. */
  of<Instance>(
    this: Class<Instance>,
    ...values: (InputOf<F[keyof F]> | ([OptionalKeys<F>] extends [never] ? never : undefined))[]
  ): Instance

  /**
   * A record from a row of cells. `header` names the columns; without it they are in the declared order.
   * Case, surrounding space and a byte-order mark in the header do not matter.
   */
  fromRow<Instance>(
    this: Class<Instance>,
    row: Iterable<unknown>,
    header?: Iterable<string>,
    options?: RowOptions,
  ): Instance

  /** A record type with this one's fields and methods, and more fields after them. */
  extend<Instance, NewName extends string, Added extends Fields>(
    this: Class<Instance>,
    name: NewName,
    fields: Added,
  ): RecordType<Name | NewName, Plain<F & Added>, Mutable, Instance>
}
