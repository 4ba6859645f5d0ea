// For the other Selfsame packages only. Nothing here is promised to stay.
export type { Definition } from './record-types/definition.ts'
export { snapshot } from './frozen/freeze.ts'
export { KeyedMap } from './keyed/keyed-map.ts'
export { KeyedSet } from './keyed/keyed-set.ts'
export { refreeze } from './frozen/refreeze.ts'
export { WeakTable } from './interning/weak-table.ts'
export { SortedTree } from './sorted/tree.ts'
