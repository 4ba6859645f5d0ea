import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { chartSvg } from '../src/report/chart.ts'
import { figuresMarkdown, withFigures } from '../src/report/markdown.ts'
import { loadResults, saveResults } from '../src/report/saved.ts'
import { aim, faster, floor, within, withinEitherWay } from '../src/targets.ts'

const sorting = {
  name: 'sorting',
  contenders: { selfsame: null, slow: null, quick: null },
  targets: [floor(faster(2), 'slow'), aim(within(1.5), 'slow', 'quick')],
}
const suites = [{ title: 'Lists', cases: [sorting] }]
const results = {
  runtime: 'Node 20',
  version: '20.0.0',
  hardware: 'an abacus',
  packages: { quick: '1.0.0' },
  cases: { sorting: { selfsame: { time: 2000 }, slow: { time: 6000 }, quick: { time: 1000 } } },
}

test.each([
  [faster(2), [2, 9], [1.99]],
  [within(2), [0.5, 9], [0.49]],
  [withinEitherWay(2), [0.5, 2], [0.49, 2.01]],
])('the bound $label', (bound, met, missed) => {
  expect([...met, ...missed].filter((ratio) => bound.isMet(ratio))).toEqual(met)
})

test('the tables judge each target by the best of its peers, and mark where a peer wins', () => {
  const text = figuresMarkdown(suites, [results, { ...results, runtime: 'Chromium', cases: {} }])
  expect(text).toContain('| sorting | slow | floor: 2× faster | 3× faster<br>2 µs / 6 µs<br>floor met | – |')
  expect(text).toContain('**▼ 2× slower**<br>2 µs / 1 µs (quick)<br>aim **missed**')
  expect(text).toContain('1 of 1 floors and 0 of 1 aims')
})

test('the chart has a line for each target', async () => {
  const svg = await chartSvg(suites, [results])
  expect(svg).toMatch(/sorting +vs +slow/)
  expect(svg).toMatch(/sorting +vs +the fastest peer/)
})

test('figures replace only what is between the markers', () => {
  const page = (figures) => `Above\n<!-- figures: start -->\n\n${figures}\n\n<!-- figures: end -->\nBelow`
  expect(withFigures(page('old'), 'new')).toBe(page('new'))
  expect(() => withFigures('No markers', 'new')).toThrow('The page needs')
})

test('separate runs combine, unless the runtime has changed version', () => {
  const root = mkdtempSync(join(tmpdir(), 'selfsame-bench-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(root, 'node_modules'), 'junction')
  const saved = () => loadResults(root).map(({ runtime, cases }) => [runtime, ...Object.keys(cases)].join())

  saveResults(root, { name: 'Chromium', version: '1' }, { a: {} })
  saveResults(root, { name: 'Node 20', version: '20.1.0' }, { a: {} })
  saveResults(root, { name: 'Node 20', version: '20.1.0' }, { b: {} })
  expect(saved()).toEqual(['Node 20,a,b', 'Chromium,a'])
  saveResults(root, { name: 'Node 20', version: '20.2.0' }, { c: {} })
  expect(saved()).toEqual(['Node 20,c', 'Chromium,a'])
})
