export type { FieldInfo, RecordOptions } from './record-types/definition.ts'
export { type Field, field } from './record-types/field.ts'
export { freeze, isFrozen } from './frozen/freeze.ts'
export { FrozenMap, FrozenSet } from './frozen/collections.ts'
export { intern, tuple } from './interning/intern.ts'
export type { SetLike } from './keyed/keyed-set.ts'
export { type Recipe, produce } from './drafts/produce.ts'
export { castDraft, castMutable } from './casts.ts'
export { mutableRecord, record } from './record-types/record.ts'
export { assign, fieldsOf, replace, toObject, toTuple } from './record-types/helpers.ts'
export type { RowOptions } from './record-types/from-row.ts'
export type { AnyRecord, MutableRecordBase } from './record-types/marks.ts'
export type { RecordBase, RecordType, TupleRecordType } from './record-types/types.ts'
// What the declarations of generic code over records refer to.
export type {
  FieldsOf,
  HasFields,
  Patch as RecordPatch,
  TupleOf as RecordTuple,
  Values as RecordValues,
} from './record-types/types.ts'
export type { Fields as RecordFields } from './record-types/marks.ts'
export { SortedMap } from './sorted/sorted-map.ts'
export { thaw } from './frozen/thaw.ts'
export type { Draft, Thawed } from './types/writable.ts'
export type { Freezable } from './types/freezable.ts'
export type { Frozen, ReadonlyView } from './types/frozen.ts'
export { readonlyView } from './views/view.ts'
export type * from './vue-types.ts'
