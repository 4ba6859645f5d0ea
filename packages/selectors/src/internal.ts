// For the other Selfsame packages only. Nothing here is promised to stay.
export { type Run, checkSelection, select, trackOnce } from './binding.ts'
export { dependOn } from './engine.ts'
export { shareDerived } from './provenance.ts'
