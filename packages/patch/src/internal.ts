// For the other Selfsame packages only. Nothing here is promised to stay.

// Lining up two versions of a list.
export { longestRun } from './lists/longest-run.ts'
export { changedStretch } from './lists/stretch.ts'

// Merging one place, which a side may lack.
export { MISSING } from './containers.ts'
export { mergePlace } from './merge/merge.ts'
