/** The running state of one aggregate in one group. */
export interface Tally {
  add(value: unknown): void
  /** Takes out a value that was added. */
  remove(value: unknown): void
  /** `size` is the number of values in it. */
  result(size: number): unknown
}

/** What an `Aggregate` is inside. */
export class Aggregator {
  /** The value that an item adds to a tally. */
  declare readonly read: (item: unknown) => unknown
  declare readonly start: () => Tally
  /** Whether its tallies look into an item again to remove it. */
  declare readonly rereads: boolean

  constructor(read: (item: unknown) => unknown, start: () => Tally, rereads = false) {
    this.read = read
    this.start = start
    this.rereads = rereads
  }
}
