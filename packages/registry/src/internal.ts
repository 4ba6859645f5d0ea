// For the other Selfsame packages only. Nothing here is promised to stay.
export type { Entities } from './registry/entities.ts'
export { keepKey } from './family.ts'
export { isIn, listOf, rowsOf } from './registry/buckets.ts'
export type { Bucket, Observer, Row } from './registry/model.ts'
export type { Step } from './registry/journal.ts'
export { ABSENT, entitiesKey } from './registry/model.ts'
export type { Held, IndexDefinitions, IndexKey, Key } from './registry/types.ts'
