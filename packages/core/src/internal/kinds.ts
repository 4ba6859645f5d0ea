// For the other Selfsame packages only: telling what kind a value is.
export { contentOf, isBinary, isImmutableAtom, tagOf } from '../kinds/atoms.ts'
export { isDraft, showsDraft } from '../kinds/drafts.ts'
export { isContainer, keyOf, keyReaderOf, kindOf, rebuildKey, shapeKey, shapeOf } from '../kinds/kinds.ts'
export type { ContainerKind, Custom, Dictionary, Kind, RecordShape } from '../kinds/kinds.ts'
export { copyKindOf, hasOwnState, isNativeCollection, ownStateOf, stateKeysOf } from '../kinds/own-state.ts'
