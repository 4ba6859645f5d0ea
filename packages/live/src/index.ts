export { type Aggregate, aggregate, count, max, mean, min, sum } from './aggregates/aggregates.ts'
export { live } from './live.ts'
export type { Collection, RegistryCollection, SortedCollection } from './types.ts'
