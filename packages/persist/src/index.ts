export { persist } from './persist.ts'
export type {
  PersistHandle,
  Persistence,
  PersistOptions,
  PersistStorage,
  PersistStoreOptions,
} from './types.ts'
