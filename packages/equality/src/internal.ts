// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Hashing, hashOfFlat, hashWith, startHashing } from './hash.ts'
export { identical, lookupKey } from './identical.ts'
export { sortedKeys } from './order-leaves.ts'
export { inheritHash } from './rehash.ts'
export { type ShareRules, shareWith } from './share.ts'
export { HashTable } from './table.ts'
