// For the other Selfsame packages only: what the copies in one realm share, and what its engine may lack.
export { shared, targetOf } from '../realm/shared.ts'
export { weakRef } from '../realm/weak.ts'
export type { Inspector } from '../realm/inspector.ts'
export type { Tag } from '../protocol.ts'
