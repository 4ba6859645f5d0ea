import type { Measure } from '../case.ts'
import type { Worker } from '../measure/worker.ts'

/** One contender's own process or page. */
export interface Seat {
  readonly ask: Worker
  close(): Promise<void>
}

export interface Runtime {
  readonly name: string
  readonly version: string
  readonly hasPage: boolean
  open(measure: Measure): Promise<Seat>
  close(): Promise<void>
}

/** The files that a runtime needs. */
export interface Files {
  /** The folder of the bundled workers. */
  readonly bundles: string
  readonly flights: string
  /** The folder for a CPU profile of each process or page, if they are wanted. */
  readonly profiles: string | undefined
}

const WEIGHING_FLAGS = [
  // A young generation so large that no collection hides what a call allocates.
  '--min-semi-space-size=256',
  '--max-semi-space-size=256',
  // Sweeping or compiling in the background, and dropping old code, each move the heap's size on their own.
  '--single-threaded',
  '--no-flush-bytecode',
]

/** V8's flags. */
export function engineFlags(measure: Measure): string[] {
  return ['--expose-gc', '--max-old-space-size=4096', ...(measure === 'memory' ? WEIGHING_FLAGS : [])]
}
