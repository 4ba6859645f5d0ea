export { inspect } from './inspect.ts'
export { mountDevtools } from './mount.ts'
