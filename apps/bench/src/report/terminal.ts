import { styleText } from 'node:util'
import { type Case, OURS, TENTH } from '../case.ts'
import type { CaseFigures, Figures } from '../results.ts'
import { driftOf } from './baseline.ts'
import { type Outcome, formatFigures, outcomesOf } from './comparisons.ts'
import { growthOf } from './growth.ts'

function describe(figures: Figures): string {
  const note = figures.spread === undefined ? 'held' : `±${Math.round(figures.spread * 50)}%`
  return `${formatFigures(figures).padStart(8)} ${note}`
}

function judgement({ verdict }: Outcome): string {
  if (!verdict) return ''
  const text = `[${verdict.label}, ${verdict.isMet ? 'met' : 'MISSED'}]`
  return process.stdout.isTTY ? styleText(verdict.isMet ? 'green' : 'red', text) : text
}

function growthLines(figures: CaseFigures, drift: string): string[] {
  const { time, allocated, held } = growthOf(figures)
  return [`  time       ${time.padEnd(36)} ${drift}`, `  allocated  ${allocated}`, `  held       ${held}`]
}

function comparisonLines(measured: Case, figures: CaseFigures, drift: string): string[] {
  const width = Math.max(26, ...Object.keys(figures).map((contender) => contender.length)) + 2
  const line = (contender: string, remark: string): string =>
    `  ${contender.padEnd(width)}${describe(figures[contender]!).padEnd(15)} ${remark}`
  const peers = outcomesOf(measured, figures).map((outcome) =>
    line(outcome.peer, `ours ${outcome.summary.padEnd(14)} ${judgement(outcome)}`),
  )
  return [line(OURS, drift), ...peers]
}

/** A case's lines: our figure, then each peer's with how ours compares. */
export function caseLines(measured: Case, figures: CaseFigures, runtime: string): string[] {
  const drift = driftOf(runtime, measured.name, figures) ?? ''
  const lines = TENTH in figures ? growthLines(figures, drift) : comparisonLines(measured, figures, drift)
  return [measured.name, ...lines].map((text) => text.trimEnd())
}
