// For the other Selfsame packages only. Nothing here is promised to stay.
export {
  checkFunction,
  checkIterable,
  checkObject,
  checkOptions,
  invalidArgument,
  isThenable,
} from './arguments.ts'
export { contentOf, copyAtom, isBinary, isImmutableAtom, tagOf } from './atoms.ts'
export { classNameOf, describe, inspectKey, print } from './describe.ts'
export { checkDepth, within } from './errors.ts'
export { addTo } from './groups.ts'
export { hasKey, symbolsOf } from './keys.ts'
export { isContainer, keyOf, keyReaderOf, kindOf, shapeKey, shapeOf } from './kinds.ts'
export type { ContainerKind, Custom, Dictionary, Kind, RecordShape } from './kinds.ts'
export { CYCLE_DEPTH, WORTH_REMEMBERING } from './limits.ts'
export { FROZEN, HELD, INTERNED, NO_SYMBOLS, SETTLED, STABLE } from './mark.ts'
export { flagsOf, keepHash, keptHashOf, seal, addFlags } from './mark.ts'
export { hashLeaf, hashString, mix, term } from './mix.ts'
export { keysOf, labelsOf, objectFrom, pairUp, partsOf, rebuild, rebuildKey } from './parts.ts'
export { flagsFrom, recognise } from './recognise.ts'
export { serialOf, shared, targetOf } from './shared.ts'
