// For the other Selfsame packages only. Nothing here is promised to stay.

// Checking arguments.
export {
  checkFunction,
  checkIterable,
  checkObject,
  checkOptions,
  invalidArgument,
  isThenable,
} from './arguments.ts'

// Saying what went wrong, and where.
export { classNameOf, describe, inspectKey, print } from './describe.ts'
export { checkDepth, within } from './errors.ts'

// Telling what kind a value is.
export { contentOf, isBinary, isImmutableAtom, tagOf } from './atoms.ts'
export { isContainer, keyOf, keyReaderOf, kindOf, rebuildKey, shapeKey, shapeOf } from './kinds.ts'
export type { ContainerKind, Custom, Dictionary, Kind, RecordShape } from './kinds.ts'

// Telling a draft from data.
export { isDraft, showsDraft } from './drafts.ts'

// Taking a container apart, and putting one together.
export { addTo } from './groups.ts'
export { hasKey, symbolsOf } from './keys.ts'
export { WORTH_REMEMBERING } from './limits.ts'
export { isBare, keysOf, labelsOf, objectFrom, pairUp, partsOf } from './parts.ts'
export { endOfRun, quickToRead } from './runs.ts'

// What a built-in carries beside its content.
export { copyNamed, namedKeysOf, namedPartOf } from './named-properties.ts'
export { copyKindOf, hasOwnState, isNativeCollection, ownStateOf, stateKeysOf } from './own-state.ts'

// Maps whose versions share their memory.
export { changedPartsOf } from './parts.ts'
export { persistenceKey, persistenceOf, unshared } from './persistent.ts'
export type { Entry, Persistence, Summing } from './persistent.ts'

// What is known about frozen values.
export { FROZEN, HELD, INTERNED, ITEMS_ONLY, NO_SYMBOLS, SETTLED, STABLE } from './mark.ts'
export { addFlags, flagsOf, keepHash, keptHashOf, seal } from './mark.ts'
export { flagsFrom, recognise, sealArray } from './recognise.ts'

// What the copies of Selfsame in one realm share.
export { shared, targetOf } from './shared.ts'

// Holding things weakly.
export { canHoldWeakly, weakRef } from './weak.ts'
