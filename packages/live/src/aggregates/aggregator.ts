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
  readonly read: (item: unknown) => unknown
  readonly start: () => Tally
  /** Whether its tallies look into an item again to remove it. */
  readonly rereadsItems: boolean

  constructor(read: (item: unknown) => unknown, start: () => Tally, rereadsItems = false) {
    this.read = read
    this.start = start
    this.rereadsItems = rereadsItems
  }
}
