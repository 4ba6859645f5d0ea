// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Selection, checkSelection, select, trackOnce } from './binding.ts'
export { dependOn } from './engine.ts'
