export { ValueError, type ValueErrorCode, type ValueErrorDetails } from './errors.ts'
export { byIdentity, defineValueType, valueKey } from './protocol.ts'
