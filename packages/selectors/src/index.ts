export { computed } from './graph/computed.ts'
export { batch, effect, untracked } from './graph/effects.ts'
export { createSelector, createStructuredSelector } from './foreign-stores/create-selector.ts'
export { stable } from './foreign-stores/stable.ts'
export type {
  CreateSelector,
  CreateStructuredSelector,
  SelectorFields,
  SelectorOptions,
} from './foreign-stores/types.ts'
export { createHistory } from './history/history.ts'
export type { Gesture, GestureHistory, History, HistoryOptions, HistorySteps } from './history/types.ts'
export { reactive } from './reactive/reactive.ts'
export type { Readable } from './graph/source.ts'
export { createStore } from './store/store.ts'
export type { Store } from './store/types.ts'
