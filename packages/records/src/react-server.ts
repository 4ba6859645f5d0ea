// The entry for the `react-server` condition, which is set only where Server Components run.
//
// React sends any iterable as an array. It asks `toJSON` first, but only of a nested value, so never of what a
// Server Function returns or a promise resolves to. There it does resolve a lazy node. So here a record poses as one
// too, which resolves to its fields by name. `toJSON` must stay: deep in a long row, React would send a lazy node
// on as one, and the client would get that in place of the fields.
import { toObject } from './record-types/helpers.ts'
import * as base from './record-types/record.ts'
import type { AnyRecord } from './record-types/marks.ts'

export * from './index.ts'

const LAZY_NODE: PropertyDescriptorMap = {
  $$typeof: { value: Symbol.for('react.lazy'), writable: true },
  _init: { value: (payload: { value: unknown }) => payload.value, writable: true },
  _payload: {
    get(this: AnyRecord) {
      return { status: 'fulfilled', value: toObject(this) }
    },
  },
}

function sentByName<Define extends (...args: never[]) => unknown>(define: Define): Define {
  return ((...args) => {
    const type = define(...args) as { prototype: object }
    Object.defineProperties(type.prototype, LAZY_NODE)
    return type
  }) as Define
}

export const record: typeof base.record = sentByName(base.record)
export const mutableRecord: typeof base.mutableRecord = sentByName(base.mutableRecord)
