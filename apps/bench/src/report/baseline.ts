import baseline from '../../baseline.json' with { type: 'json' }
import { OURS } from '../case.ts'
import { median } from '../measure/statistics.ts'
import type { CaseFigures } from '../results.ts'
import { amountOf } from './comparisons.ts'
import { digits } from './format.ts'

/** Nanoseconds or bytes, by contender. */
type Amounts = Readonly<Record<string, number>>

/** The accepted figures for single operations, by runtime and case. */
const accepted: Readonly<Record<string, Readonly<Record<string, Amounts | undefined>> | undefined>> = baseline

const MOST_GROWTH = 1.2

/**
 * Our cost beside its accepted figure, in words, where there is one. The peers' code is the same as it was, so
 * the change in their figures is put down to the machine, and divided out.
 */
export function driftOf(runtime: string, caseName: string, figures: CaseFigures): string | undefined {
  const before = accepted[runtime]?.[caseName]
  if (!before) return undefined
  const changeIn = (contender: string): number => amountOf(figures[contender]!) / before[contender]
  const peers = Object.keys(before).filter((contender) => contender !== OURS && figures[contender])
  const growth = changeIn(OURS) / (peers.length ? median(peers.map(changeIn)) : 1)
  return `${digits(growth)}× the baseline${growth > MOST_GROWTH ? ', REGRESSED' : ''}`
}
