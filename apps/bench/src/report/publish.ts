import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import formatting from '../../../../.oxfmtrc.json' with { type: 'json' }
import type { Suite } from '../case.ts'
import { PUBLISHED } from '../published.ts'
import { fullReport } from './full-report.ts'
import { manualFigures } from './manual.ts'
import { withFigures } from './markdown.ts'
import { loadResults } from './saved.ts'

/** Writes Markdown as the repository's lint step expects it. */
async function writeFormatted(file: string, text: string): Promise<void> {
  const { format } = await import('oxfmt')
  const { code } = await format(file, text, formatting)
  writeFileSync(file, code)
  console.log(`Wrote ${file}`)
}

/** Rewrites the full report, and then the performance page's figures, from the saved results. */
export async function publish(root: string, suites: readonly Suite[]): Promise<void> {
  const all = loadResults(root)
  if (!all.length) throw new Error('There are no saved results. Measure some with --write.')
  await writeFormatted(join(root, 'results/report.md'), fullReport(suites, all))
  const page = join(root, '../../docs/performance.md')
  const figures = manualFigures(
    PUBLISHED,
    suites.flatMap(({ cases }) => cases),
    all,
  )
  await writeFormatted(page, withFigures(readFileSync(page, 'utf8'), figures))
}
