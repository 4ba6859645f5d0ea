import { type Case, OURS, type Suite } from '../case.ts'
import type { CaseFigures, Results } from '../results.ts'
import { driftOf } from './baseline.ts'
import { type Outcome, formatFigures, outcomesOf, tally } from './comparisons.ts'
import { growthOf } from './growth.ts'
import { settingOf, table } from './markdown.ts'

const COMPARISON_HEADER = ['Work', 'Contender', 'Figure', 'Selfsame is', 'Target']
const GROWTH_HEADER = ['Work', 'Time', 'Allocated', 'Held', 'Selfsame is']

function judgement({ verdict }: Outcome): string {
  return verdict ? `${verdict.label}: ${verdict.isMet ? 'met' : '**missed**'}` : ''
}

function comparisonRows(measured: Case, figures: CaseFigures, drift: string): string[][] {
  const peers = outcomesOf(measured, figures).map((outcome) => [
    '',
    outcome.peer,
    outcome.theirs,
    outcome.summary,
    judgement(outcome),
  ])
  return [[measured.name, OURS, formatFigures(figures[OURS]!), drift, ''], ...peers]
}

function growthRows({ name }: Case, figures: CaseFigures, drift: string): string[][] {
  const { time, allocated, held } = growthOf(figures)
  return [[name, time, allocated, held, drift]]
}

function section({ title, cases, isScaling }: Suite, results: Results): string[] {
  const rows = cases.flatMap((each) => {
    const figures = results.cases[each.name]
    if (!figures) return []
    const drift = driftOf(results.runtime, each.name, figures) ?? ''
    return (isScaling ? growthRows : comparisonRows)(each, figures, drift)
  })
  return rows.length ? [`### ${title}`, table(isScaling ? GROWTH_HEADER : COMPARISON_HEADER, rows)] : []
}

/** Every figure that was measured, with each target as met or missed. */
export function fullReport(suites: readonly Suite[], all: readonly Results[]): string {
  const cases = suites.flatMap((suite) => suite.cases)
  const parts = all.flatMap((results) => [
    `## ${results.runtime}`,
    `It meets ${tally(cases, results.cases)}. ${settingOf([results])}`,
    ...suites.flatMap((suite) => section(suite, results)),
  ])
  return ['# Benchmark report', ...parts].join('\n\n')
}
