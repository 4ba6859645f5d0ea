// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Hashing, hashOfFlat, hashWith, startHashing } from './hash/hash.ts'
export { identical, lookupKey } from './share/identical.ts'
export { sortedKeys } from './order/order-leaves.ts'
export { inheritHash } from './hash/inherit-hash.ts'
export { type ShareRules, shareWith } from './share/share.ts'
export { HashTable } from './keys/hash-table.ts'
export { hashLeaf, mix } from './hash/mix.ts'
