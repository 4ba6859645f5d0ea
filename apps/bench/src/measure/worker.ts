import { cases } from '../cases/index.ts'
import type { Trial } from '../case.ts'
import type { Weight } from '../results.ts'
import type { Host } from './host.ts'
import { Stopwatch } from './stopwatch.ts'
import { weigh } from './weigh.ts'

/** What the process or page of one contender can be asked to do. */
export type Request =
  | { readonly type: 'set up'; readonly caseName: string; readonly contender: string }
  | { readonly type: 'warm up' }
  | { readonly type: 'round'; readonly milliseconds: number }
  | { readonly type: 'weigh' }

export interface Replies {
  'set up': void
  'warm up': void
  round: number
  weigh: Weight
}

export type Worker = (request: Request) => Promise<unknown>

export function createWorker(host: Host, flightsJson: string): Worker {
  let trial: Trial
  let stopwatch: Stopwatch
  return async (request) => {
    switch (request.type) {
      case 'set up': {
        const { contenders } = cases.find(({ name }) => name === request.caseName)!
        trial = await contenders[request.contender]({ size: (full) => full, flightsJson })
        stopwatch = new Stopwatch(trial, host)
        return undefined
      }
      case 'warm up':
        return stopwatch.warmUp()
      case 'round':
        return stopwatch.round(request.milliseconds)
      case 'weigh':
        return weigh(trial, host)
    }
  }
}
