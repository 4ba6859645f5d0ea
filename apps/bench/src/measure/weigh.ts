import type { Trial } from '../case.ts'
import type { Weight } from '../results.ts'
import { type Host, collectGarbage } from './host.ts'
import { median } from './statistics.ts'
import { verify } from './verify.ts'

/** A figure is the median of this many calls, since the first also pays for compiling the code. */
export const WEIGHINGS = 3

export async function weigh(trial: Trial, host: Host): Promise<Weight> {
  const weights: Weight[] = []
  for (let turn = 0; turn < WEIGHINGS; turn++) weights.push(await weighOnce(trial, host, turn))
  const perOperation = (part: keyof Weight): number =>
    Math.max(0, median(weights.map((weight) => weight[part]))) / (trial.operations ?? 1)
  return { held: perOperation('held'), allocated: perOperation('allocated') }
}

async function weighOnce(trial: Trial, host: Host, turn: number): Promise<Weight> {
  // Touched only inside `step`, because a suspended async function keeps its temporaries alive.
  const kept: { input?: unknown; answer?: unknown } = {}
  const step = (action: () => unknown): number => {
    action()
    return host.heapBytes()
  }

  const empty = await collectGarbage(host, 3)
  step(() => (kept.input = trial.input(turn)))
  await collectGarbage(host, 1)
  const ready = host.heapBytes()
  const done = step(() => (kept.answer = trial.run(kept.input)))
  step(() => (kept.input = undefined))
  const held = (await collectGarbage(host, 2)) - empty
  // Checked last, against the same turn's input built again, since a check can fill caches in the answer.
  step(() => verify(trial, kept.answer, trial.input(turn)))
  step(() => (kept.answer = undefined))
  return { held, allocated: done - ready }
}
