import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import formatting from '../../../../.oxfmtrc.json' with { type: 'json' }
import type { Suite } from '../case.ts'
import { chartSvg } from './chart.ts'
import { figuresMarkdown, withFigures } from './markdown.ts'
import { loadResults } from './saved.ts'

/** Rewrites the performance page's figures and its chart from the saved results. */
export async function publish(root: string, suites: readonly Suite[]): Promise<void> {
  const all = loadResults(root)
  if (!all.length) throw new Error('There are no saved results. Measure some with --write.')
  const page = join(root, '../../docs/performance.md')
  const { format } = await import('oxfmt')
  // Formatted as the repository's lint step expects.
  const { code } = await format(
    page,
    withFigures(readFileSync(page, 'utf8'), figuresMarkdown(suites, all)),
    formatting,
  )
  writeFileSync(join(root, '../../docs/performance.svg'), await chartSvg(suites, all))
  writeFileSync(page, code)
  console.log(`Wrote docs/performance.md and its chart for ${all.map(({ runtime }) => runtime).join(', ')}`)
}
