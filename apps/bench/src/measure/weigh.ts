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
  // Read only inside `step`, because a suspended async function keeps its temporaries alive.
  const kept: { input?: unknown; answer?: unknown } = {}
  const step = async (action: () => void | Promise<void>): Promise<void> => action()

  const empty = await collectGarbage(host, 3)
  await step(() => {
    kept.input = trial.input(turn)
  })
  await collectGarbage(host, 1)
  const ready = host.heapBytes()
  await step(async () => {
    kept.answer = await trial.run(kept.input)
  })
  const done = host.heapBytes()
  kept.input = undefined
  const held = (await collectGarbage(host, 2)) - empty
  // Checked last, against the same turn's input built again, since a check can fill caches in the answer.
  await step(() => verify(trial, kept.answer, trial.input(turn)))
  kept.answer = undefined
  return { held, allocated: done - ready }
}
