// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Run, checkSelection, select, trackOnce } from './graph/binding.ts'
export { dependOn } from './graph/engine.ts'
export { shareDerived } from './graph/derived-sharing.ts'

// What persistence tells a history.
export { asFirstLoad, asIgnored } from './history/outside-writes.ts'

// What live collections are built from.
export {
  type ReadonlySignal,
  batch as engineBatch,
  computed as engineComputed,
  read,
  signal,
} from './graph/engine.ts'
export { explainRead, refusingWrites, write } from './graph/cycles.ts'
export { isOwned, markHeld, markOwned } from './graph/derived-sharing.ts'
export { withSignalsRead } from './graph/engine-internals.ts'
export { Keeper } from './graph/keeper.ts'
export { Source } from './graph/source.ts'
export { isInTransaction, lastEditOf } from './reactive/activity.ts'
export type { Follower, Followers } from './reactive/followers.ts'
export { followersOf } from './reactive/reactive.ts'

// How persistence, the bindings and the devtools find their way in a store.
export { TOO_LARGE } from './store/defaults.ts'
export { type Location, locationKey } from './store/location.ts'
export { partAt } from './parts.ts'
export { isSamePath } from './store/store.ts'
