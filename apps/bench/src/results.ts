/** Bytes per operation. */
export interface Weight {
  /** What is still in use after garbage collection, with the answer kept and the input let go. */
  readonly held: number
  /** What the call itself allocates, garbage included. */
  readonly allocated: number
}

/** What was measured for one contender. */
export interface Figures extends Partial<Weight> {
  /** Nanoseconds per operation. */
  readonly time?: number
  /** The interquartile range of the rounds' times, as a share of their median. */
  readonly spread?: number
}

/** By contender. */
export type CaseFigures = Readonly<Record<string, Figures | undefined>>

/** Everything measured on one runtime. */
export interface Results {
  /** Such as `Node 20`. */
  readonly runtime: string
  readonly version: string
  readonly hardware: string
  /** The version of each peer. */
  readonly packages: Readonly<Record<string, string>>
  /** By case name. */
  readonly cases: Readonly<Record<string, CaseFigures | undefined>>
}
