// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Run, checkSelection, select, trackOnce } from './graph/binding.ts'
export { dependOn } from './graph/engine.ts'
export { shareDerived } from './graph/derived-sharing.ts'
