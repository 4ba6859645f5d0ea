// For the other Selfsame packages only. Nothing here is promised to stay.
export type { Entities } from './entities.ts'
export { keepKey } from './family.ts'
export { listOf } from './index-table.ts'
export { entitiesKey } from './registry.ts'
export type { IndexDefinitions } from './registry-types.ts'
