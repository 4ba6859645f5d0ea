export { persist } from './persist.ts'
export type { Persistence, PersistOptions, PersistStorage } from './types.ts'
