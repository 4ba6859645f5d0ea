import { readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { filterProblems } from '@arethetypeswrong/core/problems'
import { TraceMap, eachMapping } from '@jridgewell/trace-mapping'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { describe, expect, inject, test } from 'vitest'
import { installedFolder } from '../support/consumer.js'
import { filesIn, packageNames, readManifest } from '../support/packages.js'

const { consumers, copy, registry, tarball } = inject('release')
const read = (...path) => readFileSync(join(...path), 'utf8')

async function download(name) {
  const { dist } = await (await fetch(new URL(`@selfsame/${name}/latest`, registry))).json()
  return new Uint8Array(await (await fetch(dist.tarball)).arrayBuffer())
}

const published = [
  ...packageNames.map((name) => ({
    title: `@selfsame/${name}`,
    folder: installedFolder(consumers.registry, name),
    load: () => download(name),
  })),
  {
    title: 'selfsame',
    folder: installedFolder(consumers.tarball),
    load: () => new Uint8Array(readFileSync(tarball)),
  },
]

describe.for(published)('$title', ({ folder, load }) => {
  const files = filesIn(folder)

  test('passes publint', async () => {
    const { messages, pkg } = await publint({ pack: { tarball: (await load()).buffer } })
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  })

  test('passes are-the-types-wrong', async () => {
    const analysis = await checkPackage(createPackageFromTarballData(await load()))
    expect(analysis.types).toEqual({ kind: 'included' })
    // The fourth mode, `node10`, stands for versions of Node that do not read `exports`.
    for (const resolutionKind of ['node16-esm', 'node16-cjs', 'bundler'])
      expect(filterProblems(analysis, { resolutionKind })).toEqual([])
  })

  test('holds its build, its sources and the licence, and nothing else', () => {
    const expected = /^(dist\/|(packages\/\w+\/)?src\/|(package\.json|LICENSE|README\.md|CHANGELOG\.md)$)/
    expect(files.filter((file) => !expected.test(file))).toEqual([])
    expect(read(folder, 'LICENSE')).toBe(read(copy, 'LICENSE'))
  })

  test('has the licence of each package that its CommonJS form holds', () => {
    const notices = files
      .filter((file) => file.endsWith('cjs/LICENSES.txt'))
      .map((file) => read(folder, file))
    const bundled = Object.keys(readManifest(folder).dependencies ?? {}).filter(
      // Of the last two, only types are imported.
      (name) => !/^(@selfsame\/|@standard-schema\/|immer$)/.test(name),
    )
    expect(bundled.filter((name) => !notices.some((text) => text.includes(`# ${name}\n`)))).toEqual([])
  })

  test('has a README with an example', () => {
    expect(read(folder, 'README.md')).toMatch(/^```(ts|js)x?\b/m)
  })

  test('maps each built file to lines of a source that it ships', () => {
    const built = files.filter((file) => /^dist\/.*\.(js|d\.ts)$/.test(file))
    expect(built).not.toEqual([])
    for (const file of built) {
      const [, url] = /\/\/# sourceMappingURL=(.+)$/.exec(read(folder, file).trimEnd())
      const mapFile = join(folder, dirname(file), url)
      const map = new TraceMap(read(mapFile), mapFile)
      const [source] = map.resolvedSources
      expect(files).toContain(relative(folder, source))
      let lastLine = 0
      eachMapping(map, ({ originalLine }) => (lastLine = Math.max(lastLine, originalLine)))
      expect(lastLine).toBeLessThanOrEqual(read(source).split('\n').length)
    }
  })
})

describe.for(['tarball', 'git'])('the root package, installed from %s', (way) => {
  const folder = installedFolder(consumers[way])

  test.for(packageNames)('has the code and types of @selfsame/%s', (name) => {
    const textsIn = (dist, rename = (text) => text) =>
      filesIn(dist)
        .filter((file) => !file.endsWith('.map'))
        .map((file) => [file, rename(read(dist, file))])
    expect(textsIn(join(folder, 'dist', name, 'src'))).toEqual(
      textsIn(join(installedFolder(consumers.registry, name), 'dist'), (text) =>
        // The CommonJS form names a variable after each specifier.
        text.replace(/(['"])@selfsame\//g, '$1selfsame/').replace(/\b_selfsame_/g, 'selfsame_'),
      ),
    )
  })
})

test.for(Object.keys(consumers))("the React binding starts with 'use client', installed from %s", (way) => {
  const folder = installedFolder(consumers[way], 'react')
  const { exports } = readManifest(folder)
  expect(read(folder, (exports['./react'] ?? exports['.']).default)).toMatch(/^['"]use client['"]/)
})
