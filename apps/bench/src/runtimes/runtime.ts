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
  open(measure: Measure): Promise<Seat>
  close(): Promise<void>
}

/** The files that a runtime needs. */
export interface Files {
  /** The folder of the bundled workers. */
  readonly bundles: string
  readonly flights: string
}

/** V8's flags. Weighing gets a young generation so large that no collection hides what a call allocates. */
export function engineFlags(measure: Measure): string[] {
  const young = measure === 'memory' ? ['--min-semi-space-size=256', '--max-semi-space-size=256'] : []
  return ['--expose-gc', '--max-old-space-size=4096', ...young]
}
