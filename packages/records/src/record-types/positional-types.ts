// The types of records whose fields are declared as a list. An object type has no order, so each field that comes
// from a pair carries its position, and all that goes by position is worked out from that.
import type { RecordOptions } from './definition.ts'
import type { Field } from './field.ts'
import type { Class, Fields, Input, InputOf, Plain, RecordInstance, RecordType, Values } from './types.ts'

type Pair = readonly [name: string, field: Field]

/** Fields as `[name, field]` pairs. */
export type FieldPairs = readonly Pair[]

/** The type that a list of bare names declares. */
export type NamedType<Name extends string, Key extends string, Mutable extends boolean> = RecordType<
  Name,
  Record<Key, Field<unknown, unknown, false>>,
  Mutable
>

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
