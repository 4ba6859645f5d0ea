// For the other Selfsame packages only: taking a container apart, and putting one together.
export { WORTH_REMEMBERING } from '../limits.ts'
export { addTo } from '../parts/groups.ts'
export { hasKey, symbolsOf } from '../parts/keys.ts'
export { copyNamed, namedKeysOf, namedPartOf } from '../parts/named-properties.ts'
export {
  changedPartsOf,
  isBare,
  isNumbered,
  keysOf,
  labelsOf,
  objectFrom,
  pairUp,
  partsOf,
} from '../parts/parts.ts'
export { persistenceKey, persistenceOf } from '../parts/persistent.ts'
export type { Entry, Persistence, Summing } from '../parts/persistent.ts'
export { endOfRun, quickToRead } from '../parts/runs.ts'
