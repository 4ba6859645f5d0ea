// For the other Selfsame packages only. Nothing here is promised to stay.
export type { Entities } from './registry/entities.ts'
export { keepKey } from './family.ts'
export { listOf } from './registry/index-table.ts'
export { entitiesKey } from './registry/registry.ts'
export type { IndexDefinitions } from './registry/types.ts'
