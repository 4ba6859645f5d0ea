import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { entries, folderOf, packageNames, readManifest, root } from '../support/packages.js'

const rootManifest = readManifest(root)
const manifests = packageNames.map((name) => readManifest(folderOf(name)))
const asLines = (ranges = {}) => Object.entries(ranges).map(([name, range]) => `${name} ${range}`)

describe('the root manifest', () => {
  test.for(['dependencies', 'peerDependencies'])("has the packages' outside %s, at their ranges", (field) => {
    const outside = manifests
      .flatMap((each) => asLines(each[field]))
      .filter((line) => !line.startsWith('@selfsame/'))
    expect(new Set(asLines(rootManifest[field]))).toEqual(new Set(outside))
  })

  test('makes every peer optional', () => {
    const optional = Object.keys(rootManifest.peerDependencies).map((name) => [name, { optional: true }])
    expect(rootManifest.peerDependenciesMeta).toEqual(Object.fromEntries(optional))
  })

  test('has a subpath for each subpath of each package', () => {
    const expected = entries.map(({ name, path, files }) => {
      const move = (file) => file.replace('./dist/', `./dist/${name}/src/`)
      return [`./${path}`, { types: move(files.types), default: move(files.default) }]
    })
    expect(rootManifest.exports).toEqual({
      ...Object.fromEntries(expected),
      './package.json': './package.json',
    })
  })

  test('has no range that only pnpm understands', () => {
    expect(JSON.stringify(rootManifest)).not.toMatch(/"(workspace|catalog):/)
  })
})

test.for(manifests)(
  "$name has the root's version, licence and Node range, and no side effects",
  (manifest) => {
    const { version, license, engines } = rootManifest
    expect(manifest).toMatchObject({ version, license, engines, type: 'module', sideEffects: false })
  },
)

test('changesets gives all packages one version', () => {
  const { fixed } = JSON.parse(readFileSync(join(root, '.changeset/config.json'), 'utf8'))
  expect(fixed.map((group) => new Set(group))).toEqual([new Set(manifests.map(({ name }) => name))])
})
