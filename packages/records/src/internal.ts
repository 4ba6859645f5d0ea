// For the other Selfsame packages only. Nothing here is promised to stay.
export type { Definition } from './definition.ts'
export { snapshot } from './freeze.ts'
export { KeyedMap } from './keyed-map.ts'
export { KeyedSet } from './keyed-set.ts'
export { refreeze } from './refreeze.ts'
export { WeakTable } from './weak-table.ts'
