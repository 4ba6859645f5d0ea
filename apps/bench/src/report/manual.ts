import { type Case, OURS, isOurs } from '../case.ts'
import type { Row, Section } from '../published.ts'
import type { Results } from '../results.ts'
import { type Outcome, formatFigures, outcomesOf } from './comparisons.ts'
import { settingOf, table } from './markdown.ts'

function against({ peer, theirs, summary, isLoss }: Outcome): string {
  if (isOurs(peer)) return `${peer}, ${theirs}`
  return `${isLoss ? `**${summary}**` : summary}: ${peer}, ${theirs}`
}

/** The first results that have a row's case, so the oldest Node's unless it needs a page. */
function sourceOf(row: Row, all: readonly Results[]): Results {
  const results = all.find(({ cases }) => row.case in cases)
  if (!results)
    throw new Error(
      `The performance page shows "${row.case}", which has not been measured, so the page is left as it is.`,
    )
  return results
}

/** The figures part of the performance page. It throws unless every row has been measured. */
export function manualFigures(
  sections: readonly Section[],
  cases: readonly Case[],
  all: readonly Results[],
): string {
  function cellsOf(row: Row): string[] {
    const figures = sourceOf(row, all).cases[row.case]!
    const outcomes = outcomesOf(
      cases.find(({ name }) => name === row.case)!,
      figures,
    )
    const shown = outcomes.filter(({ peer }) => row.peers?.includes(peer) ?? true)
    return [row.label, formatFigures(figures[OURS]!), shown.map(against).join('<br>')]
  }

  const tables = sections.flatMap(({ title, rows }) => [
    `### ${title}`,
    table(['Work', 'Selfsame', 'Compared with'], rows.map(cellsOf)),
  ])
  const sources = sections.flatMap(({ rows }) => rows.map((row) => sourceOf(row, all)))
  return [...tables, settingOf(all.filter((results) => sources.includes(results)))].join('\n\n')
}
