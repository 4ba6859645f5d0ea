// The helper types here are not exported, so that a user's declarations spell them out and need not name them.
import type { RecordOptions } from './definition.ts'
import type { Field } from './field.ts'
import type { RowOptions } from './from-row.ts'
import type { AnyRecord, Fields, MutableRecordBase, definition } from './marks.ts'
import type { Freezable } from '../types/freezable.ts'
import type { Frozen } from '../types/frozen.ts'

/** What every record has, besides its fields. */
export interface RecordBase<Name extends string, F extends Fields> {
  /** For the compiler only. */
  readonly [definition]: { names: Record<Name, true>; fields: F }
  /** The values of the fields, in their declared order. */
  [Symbol.iterator](): IterableIterator<Values<F>[keyof F]>
  /** The type's name and the fields, as in `Point(x=3, y=4)`. */
  toString(): string
}

/** A record with these fields. Inferring them on their own is what lets `replace(this, …)` compile. */
export interface HasFields<F> {
  readonly [definition]: { fields: F }
}

/** The declarations of a record's fields. */
export type FieldsOf<R extends AnyRecord> = R[typeof definition]['fields']

// The empty intersection makes editors show the fields, and not the name of this type.
type Plain<T> = { [K in keyof T]: T[K] } & {}

type InputOf<F> = F extends Field<unknown, infer Input> ? Freezable<Input> : never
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

type Class<Instance> = new (input: never) => Instance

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
   * Case, surrounding space and a byte-order mark in the header do not matter, unless that makes a title ambiguous.
   * A row that ends early leaves its last fields out. Cells are neither trimmed nor converted.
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

// Records whose fields are declared as pairs. An object type has no order, so each such field carries its position,
// and all that goes by position is worked out from that.

type Pair = readonly [name: string, field: Field]

/** Fields as `[name, field]` pairs. */
export type FieldPairs = readonly Pair[]

/** The type that a list of pairs declares. One that is built at run time has no positions for the compiler. */
export type ListedType<
  Name extends string,
  Pairs extends FieldPairs,
  Mutable extends boolean,
> = number extends Pairs['length']
  ? RecordType<Name, { [P in Pairs[number] as P[0]]: P[1] }, Mutable>
  : TupleRecordType<Name, Placed<Pairs>, Mutable>

/** `Done`, and after its fields those of `Pairs`, each with its position and named as `rename` would. */
type Placed<Pairs, Done = unknown, Before extends unknown[] = []> = Pairs extends readonly [
  infer First extends Pair,
  ...infer Rest,
]
  ? Placed<
      Rest,
      Done &
        Record<
          First[0] extends keyof Done | '' ? `_${Before['length']}` : First[0],
          First[1] & { readonly position: Before['length'] }
        >,
      [...Before, unknown]
    >
  : Extract<Plain<Done>, Fields>

type NameAt<F, Position> = { [K in keyof F]: F[K] extends { position: Position } ? K : never }[keyof F]

/** The names of the fields that have positions, in order. */
type Order<F, Before extends unknown[] = []> = [NameAt<F, Before['length']>] extends [never]
  ? Before
  : Order<F, [...Before, NameAt<F, Before['length']>]>

type ValuesAt<F, Names extends unknown[]> = { [I in keyof Names]: Values<F>[Names[I] & keyof F] }

/** What `toTuple` gives: a tuple if every field has a position, and otherwise a list. */
export type TupleOf<F> = F[keyof F] extends { position: number }
  ? Extract<Readonly<ValuesAt<F, Order<F>>>, readonly Values<F>[keyof F][]>
  : readonly Values<F>[keyof F][]

type Indexes<F> = {
  -readonly [
    K in keyof F as F[K] extends { position: infer P extends number }
      ? `${P}` extends keyof F
        ? never
        : P
      : never
  ]: Values<F>[K]
} & {}

/** The arguments of `of`. A field with a default takes `undefined`, and may be left off the end. */
type Arguments<F, Names, After extends unknown[] = []> = Names extends [
  ...infer Rest,
  infer K extends keyof F,
]
  ? Arguments<
      F,
      Rest,
      F[K] extends Field<unknown, unknown, true>
        ? [] extends After
          ? [(InputOf<F[K]> | undefined)?, ...After]
          : [InputOf<F[K]> | undefined, ...After]
        : [InputOf<F[K]>, ...After]
    >
  : After

/** The class that `record` and `mutableRecord` return for a list of `[name, field]` pairs. */
export interface TupleRecordType<
  Name extends string,
  F extends Fields,
  Mutable extends boolean = false,
  Inherited = unknown,
> extends Pick<RecordType<Name, F, Mutable, Inherited>, 'fromRow'> {
  new (
    ...input: Record<never, never> extends Input<F> ? [fields?: Input<F>] : [fields: Input<F>]
  ): RecordInstance<Name, F, Mutable> &
    (Mutable extends true ? Indexes<F> : Plain<Readonly<Indexes<F>>>) &
    Inherited

  /** A record from values in the declared order. */
  of<Instance>(this: Class<Instance>, ...values: Arguments<F, Order<F>>): Instance

  /** A record type with this one's fields and methods, and more fields after them. */
  extend<Instance, NewName extends string, const Added extends FieldPairs>(
    this: Class<Instance>,
    name: NewName,
    fields: Added,
    options?: RecordOptions,
  ): TupleRecordType<Name | NewName, Placed<Added, F, Order<F>>, Mutable, Instance>
  extend<Instance, NewName extends string, Added extends Fields>(
    this: Class<Instance>,
    name: NewName,
    fields: Added,
  ): RecordType<Name | NewName, Plain<F & Added>, Mutable, Instance>
}
