import type { valueKey } from '@selfsame/core'
import type { AnyRecord, Frozen } from '@selfsame/records'

/** `stringify`, `parse` and `fingerprint` for values that hold some named types. They need no `this`. */
export interface Codec {
  /** The value as text. */
  readonly stringify: (value: unknown) => string
  /** The frozen value that a text stands for. Records are validated again. */
  readonly parse: (text: string) => unknown
  /** A SHA-256 in hex that is the same for equal values, everywhere. */
  readonly fingerprint: (value: unknown) => string
}

/** What `revive` is given. The key of a `defineValueType` class is unknown, and may be annotated as any type. */
type Stored<Instance> = Instance extends AnyRecord
  ? Readonly<Record<string, unknown>>
  : Instance extends { [valueKey](): infer Key }
    ? Frozen<Key>
    : unknown

/** A class that a codec knows: a record class, or the description of a record class or a value type. */
export type CodecType<Instance = unknown> =
  | (new (fields: never) => AnyRecord)
  | {
      // Not a construct signature, so that a class with a private constructor, such as Luxon's, is accepted.
      /** The class. A subclass is another type, and needs an entry of its own. */
      readonly type: { readonly prototype: Instance }
      /** What texts and fingerprints call it. By default, its key in `types`, or else its record name. */
      readonly name?: string
      /**
       * Makes an instance from the key of a value type, which must have this, or from the fields of a record.
       * The result must have that very key or those very fields.
       */
      revive?(stored: Stored<NoInfer<Instance>>): NoInfer<Instance>
    }

/** The options of `createCodec`. `Instances` is inferred. */
export interface CodecOptions<Instances = readonly unknown[] | Record<string, unknown>> {
  /** The records and value types that may occur: a list, or an object keyed by name. */
  readonly types?: { readonly [K in keyof Instances]: CodecType<Instances[K]> }
  /** The `Temporal` namespace that `parse` uses, if it is not the global one. */
  readonly temporal?: object
}
