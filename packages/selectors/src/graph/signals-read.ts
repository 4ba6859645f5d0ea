export { withSignalsRead } from './engine-internals.ts'
