import { type Case, type Suite } from '../case.ts'
import type { Results } from '../results.ts'
import {
  type Comparison,
  type Outcome,
  comparisonsOf,
  outcomeOf,
  peerLabel,
  tally,
  targetLabel,
} from './comparisons.ts'
import { growthOf } from './growth.ts'

const START = '<!-- figures: start -->'
const END = '<!-- figures: end -->'
const NOT_MEASURED = '–'

function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function verdicts(outcome: Outcome): string {
  return outcome.verdicts
    .map(({ target, isMet }) => `${target.kind} ${isMet ? 'met' : '**missed**'}`)
    .join(', ')
}

function outcomeCell(comparison: Comparison, outcome: Outcome | undefined): string {
  if (!outcome) return NOT_MEASURED
  const winner = comparison.peers.length > 1 ? ` (${outcome.peer})` : ''
  const summary = outcome.isPeerAhead ? `**▼ ${outcome.summary}**` : outcome.summary
  return [summary, `${outcome.ours} / ${outcome.theirs}${winner}`, verdicts(outcome)]
    .filter(Boolean)
    .join('<br>')
}

function comparisonTable(cases: readonly Case[], all: readonly Results[]): string {
  const rows = cases.flatMap((each) =>
    comparisonsOf(each).map((comparison, position) => [
      position ? '' : each.name,
      peerLabel(comparison),
      comparison.targets.map(targetLabel).join('<br>'),
      ...all.map((results) => outcomeCell(comparison, outcomeOf(comparison, results.cases[each.name]))),
    ]),
  )
  return table(['Work', 'Peer', 'Target', ...all.map(({ runtime }) => runtime)], rows)
}

function growthTable(cases: readonly Case[], results: Results): string {
  const rows = cases.flatMap((each) => {
    const figures = results.cases[each.name]
    const [comparison] = comparisonsOf(each)
    const outcome = outcomeOf(comparison, figures)
    if (!outcome) return []
    const { time, allocated, held } = growthOf(figures!)
    const cells = [
      each.name.replace(/^.*?: /, ''),
      time,
      `${comparison.targets.map(({ bound }) => bound.label).join(', ')}: ${verdicts(outcome)}`,
      allocated,
      held,
    ]
    return [cells]
  })
  return `${results.runtime}:\n\n${table(['Work', 'Time', 'Target', 'Allocated', 'Held'], rows)}`
}

function section({ title, cases, isScaling }: Suite, all: readonly Results[]): string[] {
  const tables = isScaling ? all.map((results) => growthTable(cases, results)) : [comparisonTable(cases, all)]
  return [`### ${title}`, ...tables]
}

/** The figures part of the performance page. */
export function figuresMarkdown(suites: readonly Suite[], all: readonly Results[]): string {
  const cases = suites.flatMap((suite) => suite.cases)
  const peers = all.flatMap(({ packages }) => Object.entries(packages).map((entry) => entry.join(' ')))
  return [
    table(
      ['Runtime', 'Version', 'Hardware', 'Targets met'],
      all.map((results) => [results.runtime, results.version, results.hardware, tally(cases, results.cases)]),
    ),
    ...suites.flatMap((suite) => section(suite, all)),
    '### Versions of the peers',
    `${[...new Set(peers)].join(', ')}.`,
  ].join('\n\n')
}

/** `page` with `figures` in place of whatever was between its markers. */
export function withFigures(page: string, figures: string): string {
  const start = page.indexOf(START)
  const end = page.indexOf(END, start)
  if (start < 0 || end < 0) throw new Error(`The page needs ${START} and, after it, ${END}.`)
  return `${page.slice(0, start)}${START}\n\n${figures}\n\n${page.slice(end)}`
}
