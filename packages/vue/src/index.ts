export { computedFor } from './computed-for.ts'
export { useSelector } from './use-selector.ts'
export { useStable } from './use-stable.ts'
export { useWritable } from './writable/use-writable.ts'
