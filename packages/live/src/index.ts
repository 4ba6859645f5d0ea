export { type Aggregate, aggregate, count, list, max, mean, min, sum } from './aggregates/aggregates.ts'
export { live } from './live.ts'
export type {
  Collection,
  LiveCollection,
  LiveRegistryCollection,
  LiveSortedCollection,
  RegistryCollection,
  SortedCollection,
} from './types.ts'
