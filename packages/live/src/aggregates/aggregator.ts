import type { Entry } from '../flow/entry.ts'
import type { Order } from '../order/order.ts'

/** The running state of one aggregate in one group. */
export interface Tally {
  add(value: unknown): void
  /** Takes out a value that was added. */
  remove(value: unknown): void
  /** Frozen, or a list of the very items. `previous` is what the group's row has, and is reused where it can be. */
  result(previous: unknown): unknown
  /** Whether its last result holds an object that its owner edits in place. */
  readonly isMutable?: boolean
}

/** What an `Aggregate` is inside. */
export class Aggregator {
  /** The value that an item adds to a tally. It adds nothing if that is `undefined`. */
  declare readonly read: (entry: Entry) => unknown
  /** `order` is that of the items. */
  declare readonly start: (order: Order) => Tally
  /** What its tallies need besides a value: an item that is as it was when added, or an item's position. */
  declare readonly needs: 'item' | 'position' | undefined

  constructor(read: Aggregator['read'], start: Aggregator['start'], needs?: Aggregator['needs']) {
    this.read = read
    this.start = start
    this.needs = needs
  }
}

/** The number of items. A group knows that already, so this is never read or started. */
export const COUNT: Aggregator = /* @__PURE__ */ Object.create(Aggregator.prototype) as Aggregator
