export { ValueError, type ValueErrorCode, type ValueErrorDetails } from './errors.ts'
export { type ByIdentity, byIdentity, defineValueType, valueKey } from './protocol.ts'
