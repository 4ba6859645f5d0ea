import { styleText } from 'node:util'
import { type Case, OURS, TENTH } from '../case.ts'
import type { CaseFigures, Figures } from '../results.ts'
import { type Outcome, comparisonsOf, outcomeOf, peerLabel, targetLabel } from './comparisons.ts'
import { formatBytes, formatTime } from './format.ts'
import { growthOf } from './growth.ts'

function describe({ time, spread = 0, held = 0 }: Figures): string {
  if (time === undefined) return `${formatBytes(held).padStart(8)} held`
  return `${formatTime(time).padStart(8)} ±${Math.round(spread * 50)}%`
}

function verdicts(outcome: Outcome): string[] {
  return outcome.verdicts.map(({ target, isMet }) => {
    const text = `[${targetLabel(target)}, ${isMet ? 'met' : 'MISSED'}]`
    if (!process.stdout.isTTY) return text
    return styleText(isMet ? 'green' : target.kind === 'floor' ? 'red' : 'yellow', text)
  })
}

function growthLines(measured: Case, figures: CaseFigures): string[] {
  const { time, allocated, held } = growthOf(figures)
  const judged = verdicts(outcomeOf(comparisonsOf(measured)[0], figures)!).join(' ')
  return [
    measured.name,
    `  time       ${time.padEnd(36)} ${judged}`,
    `  allocated  ${allocated}`,
    `  held       ${held}`,
  ]
}

/** A case's lines: our figure, then each peer's with how ours compares. */
export function caseLines(measured: Case, figures: CaseFigures): string[] {
  if (TENTH in figures) return growthLines(measured, figures)
  const line = (label: string, contender: string): string =>
    `  ${label.padEnd(28)}${describe(figures[contender]!).padEnd(15)}`
  const peers = comparisonsOf(measured).flatMap((comparison) => {
    const outcome = outcomeOf(comparison, figures)
    if (!outcome) return []
    const judged = [`ours ${outcome.summary}`.padEnd(19), ...verdicts(outcome)].join(' ')
    return `${line(peerLabel(comparison), outcome.peer)} ${judged}`
  })
  return [measured.name, line(OURS, OURS), ...peers].map((text) => text.trimEnd())
}
