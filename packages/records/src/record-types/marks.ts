// What tells a record's type from any other.
import type { Field } from './field.ts'

export declare const definition: unique symbol
declare const mutable: unique symbol

/** The fields of a record type, by name. */
export type Fields = Readonly<Record<string, Field>>

/** What sets a mutable record's type apart. */
export interface MutableRecordBase {
  /** For the compiler only. */
  readonly [mutable]: true
}

/** A record of any type. */
export interface AnyRecord {
  readonly [definition]: { names: object; fields: Fields }
}
