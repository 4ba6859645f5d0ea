import type { Case, Measure } from '../case.ts'
import type { CaseFigures, Figures } from '../results.ts'
import type { Runtime, Seat } from '../runtimes/runtime.ts'
import { spreadOf } from './statistics.ts'
import type { Replies, Request } from './worker.ts'

const ROUND_MS = 50

/** After this many rounds, a contender too slow to fit in them may stop early. */
const FEWEST_ROUNDS = 3
/** How many times its share of the time such a contender gets. */
const OVERRUN = 4

export interface Effort {
  /** How many turns each process takes. */
  readonly rounds: number
  /** How many processes each contender gets, one after another. An engine does not optimise alike in each. */
  readonly repeat: number
}

/** Measures some of a case's contenders. They take short turns, so that a noisy spell falls on all alike. */
export async function runCase(
  runtime: Runtime,
  { name: caseName, measures = ['time'] }: Case,
  contenders: readonly string[],
  { rounds, repeat }: Effort,
): Promise<CaseFigures> {
  const seats = new Map<string, Seat>()

  async function ask<R extends Request>(contender: string, request: R): Promise<Replies[R['type']]> {
    try {
      return (await seats.get(contender)!.ask(request)) as Replies[R['type']]
    } catch (error) {
      throw new Error(`${contender} failed at "${caseName}": ${(error as Error).message}`, { cause: error })
    }
  }

  async function seated(measure: Measure, action: () => Promise<void>): Promise<void> {
    try {
      for (const contender of contenders) seats.set(contender, await runtime.open(measure))
      await Promise.all(
        contenders.map((contender) => ask(contender, { type: 'set up', caseName, contender })),
      )
      await action()
    } finally {
      for (const seat of seats.values()) await seat.close()
      seats.clear()
    }
  }

  const figures: Record<string, Figures> = {}
  if (measures.includes('time')) {
    const samples = new Map<string, number[]>(contenders.map((contender) => [contender, []]))
    for (let pass = 0; pass < repeat; pass++) {
      await seated('time', async () => {
        for (const contender of contenders) await ask(contender, { type: 'warm up' })
        const spent = new Map(contenders.map((contender) => [contender, 0]))
        for (let round = 0; round < rounds; round++) {
          for (const contender of round % 2 ? contenders.toReversed() : contenders) {
            if (round >= FEWEST_ROUNDS && spent.get(contender)! > OVERRUN * rounds * ROUND_MS) continue
            const start = performance.now()
            samples.get(contender)!.push(await ask(contender, { type: 'round', milliseconds: ROUND_MS }))
            spent.set(contender, spent.get(contender)! + performance.now() - start)
          }
        }
      })
    }
    for (const [contender, times] of samples)
      // Other work on the machine only ever adds time, and comes in spells longer than a turn.
      figures[contender] = { time: Math.min(...times), spread: spreadOf(times) }
  }
  if (measures.includes('memory')) {
    await seated('memory', async () => {
      // Bytes do not depend on what else the machine is doing, so these need not take turns.
      const weights = await Promise.all(contenders.map((contender) => ask(contender, { type: 'weigh' })))
      for (const [index, contender] of contenders.entries())
        figures[contender] = { ...figures[contender], ...weights[index] }
    })
  }
  return figures
}
