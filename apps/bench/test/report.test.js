import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import baseline from '../baseline.json' with { type: 'json' }
import { driftOf } from '../src/report/baseline.ts'
import { fullReport } from '../src/report/full-report.ts'
import { manualFigures } from '../src/report/manual.ts'
import { withFigures } from '../src/report/markdown.ts'
import { loadResults, saveResults } from '../src/report/saved.ts'
import { ahead, faster, noSlower, within } from '../src/targets.ts'

const sorting = {
  name: 'sorting',
  contenders: { selfsame: null, slow: null, quick: null },
  targets: [faster(2, 'slow'), within(1.5, 'quick')],
}
const results = {
  runtime: 'Node 20',
  version: '20.0.0',
  hardware: 'an abacus',
  packages: { quick: '1.0.0' },
  cases: { sorting: { selfsame: { time: 2000 }, slow: { time: 6000 }, quick: { time: 1000 } } },
}

test.each([
  [faster(2, 'peer'), [2, 9], [1.99]],
  [within(2, 'peer'), [0.5, 9], [0.49]],
  [noSlower('peer'), [1], [0.99]],
  [ahead('peer'), [1.01], [1]],
])('the target $label', (target, met, missed) => {
  expect([...met, ...missed].filter((ratio) => target.isMet(ratio))).toEqual(met)
})

test('the full report shows each target as met or missed', () => {
  const text = fullReport([{ title: 'Lists', cases: [sorting] }], [results])
  expect(text).toContain('| slow | 6 µs | 3× faster | 2× faster: met |')
  expect(text).toContain('| quick | 1 µs | 2× slower | within 1.5×: **missed** |')
  expect(text).toContain('1 of 2 targets')
})

test('the manual shows the chosen rows and peers, with losses in bold and no targets', () => {
  const figures = (row) => manualFigures([{ title: 'Lists', rows: [row] }], [sorting], [results])
  const row = { case: 'sorting', label: 'Sort a list' }
  expect(figures(row)).toContain(
    '| Sort a list | 2 µs | 3× faster: slow, 6 µs<br>**2× slower**: quick, 1 µs |',
  )
  expect(figures(row)).not.toMatch(/\bmet\b|missed/)
  expect(figures({ ...row, peers: ['quick'] })).not.toContain('slow,')
  expect(() => figures({ ...row, case: 'shuffling' })).toThrow('"shuffling", which has not been measured')
})

test('a cost more than a fifth above the baseline is flagged, unless the peers slowed alike', () => {
  const name = 'memo hit, one primitive: number'
  const { selfsame, 'bare Map': peer } = baseline['Node 20'][name]
  const drift = (ours, theirs) =>
    driftOf('Node 20', name, { selfsame: { time: selfsame * ours }, 'bare Map': { time: peer * theirs } })
  expect(drift(1.1, 1)).toBe('1.1× the baseline')
  expect(drift(1.3, 1)).toBe('1.3× the baseline, REGRESSED')
  expect(drift(2, 2)).toBe('1× the baseline')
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
