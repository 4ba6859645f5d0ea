import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { closingLines } from '../../../../scripts/closing-lines.js'
import { publishedReadme } from '../../../../scripts/readme-links.js'
import { filesIn, readManifest, root } from '../support/packages.js'
import { run } from '../support/run.js'

/** A workspace of the real scripts and one package, `one`, with these empty files. */
function createWorkspace(...files) {
  const folder = mkdtempSync(join(tmpdir(), 'selfsame-scripts-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(join(root, 'scripts'), join(folder, 'scripts'), { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  const one = join(folder, 'packages/one')
  for (const file of ['package.json', ...files]) {
    mkdirSync(dirname(join(one, file)), { recursive: true })
    writeFileSync(join(one, file), file === 'package.json' ? '{ "name": "one" }' : '')
  }
  const runScript = (name, env = {}) => run(process.execPath, [`scripts/${name}.js`], { cwd: folder, env })
  return { folder, one, runScript }
}

test('a build drops the files of a deleted source, and only those', async () => {
  const built = (name) => ['.d.ts', '.d.ts.map', '.js', '.js.map'].map((extension) => name + extension)
  const dist = ['kept', 'gone', 'deep/gone'].flatMap(built).map((file) => `dist/${file}`)
  const { one, runScript } = createWorkspace('src/kept.ts', ...dist)
  await runScript('prune-dist')
  expect(filesIn(join(one, 'dist'))).toEqual(built('kept'))
})

test('`pnpm install` does not build the root package', async () => {
  const { folder, runScript } = createWorkspace('src/index.ts')
  await runScript('prepare', { npm_execpath: '/somewhere/pnpm', npm_lifecycle_event: 'prepare' })
  expect(existsSync(join(folder, 'dist'))).toBe(false)
})

test('`repository` is taken from the workflow, and from nowhere else', async () => {
  const { one, runScript } = createWorkspace()
  await expect(runScript('add-repository')).rejects.toThrow('Run this in GitHub Actions')
  await runScript('add-repository', { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'a/b' })
  expect(readManifest(one)).toEqual({
    name: 'one',
    repository: { type: 'git', url: 'git+https://git.example/a/b.git', directory: 'packages/one' },
  })
})

describe("a published README's links", () => {
  const commit = { repository: 'https://git.example/a/b', id: 'c0ffee' }

  test('lead to files at the published commit', () => {
    const text = 'See [`memoize`](../../docs/memo.md#options) and ![a chart](chart.png).'
    expect(publishedReadme(text, 'memo', commit)).toBe(
      'See [`memoize`](https://git.example/a/b/blob/c0ffee/docs/memo.md#options) and ' +
        '![a chart](https://git.example/a/b/raw/c0ffee/packages/memo/chart.png).',
    )
  })

  test('name the file when the repository is unknown', () => {
    expect(publishedReadme('The [guide](../../docs/guide.md).', 'memo')).toBe(
      'The guide (`docs/guide.md` in the repository).',
    )
  })

  test('are told from code, and from links that work already', () => {
    const text = '```ts\nlist[0](x)\n```\n`key[name](y)`, [above](#use), [immer](https://immer.example/)'
    expect(publishedReadme(text, 'memo', commit)).toBe(text)
  })
})

test('the closing line sums tests, and not test files', () => {
  const output = [
    'one:test:  Test Files  1 failed | 2 passed (3)',
    'one:test:       Tests  \u001b[31m2 failed\u001b[39m | 10 passed | 1 skipped (13)',
    'two:test:   ✓ 7 passed along a chain',
    'two:test:   5 passed (3.2s)',
  ]
  expect(closingLines(output.join('\n')).at(-1)).toBe('15 passed, 2 failed, 1 skipped')
})
