import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { satisfies } from 'semver'
import { describe, expect, test } from 'vitest'
import { packageFields, rootFields } from '../../../../scripts/entry-fields.js'
import { entries, folderOf, packageNames, readManifest, root } from '../support/packages.js'

const rootManifest = readManifest(root)
const manifests = packageNames.map((name) => readManifest(folderOf(name)))
const asLines = (ranges = {}) => Object.entries(ranges).map(([name, range]) => `${name} ${range}`)

/** Compares them as text, since the order of conditions decides which file a tool loads. */
function expectFields(manifest, fields) {
  const actual = Object.fromEntries(Object.keys(fields).map((name) => [name, manifest[name]]))
  expect(JSON.stringify(actual, null, 2), '`pnpm manifests:update` writes these').toBe(
    JSON.stringify(fields, null, 2),
  )
}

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
    const paths = entries.map(({ path }) => `./${path}`)
    expect(Object.keys(rootManifest.exports)).toEqual([...paths, './package.json'])
    expectFields(rootManifest, rootFields())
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

test.for(packageNames)('@selfsame/%s leads each tool to its built files', (name) => {
  expectFields(readManifest(folderOf(name)), packageFields(name))
})

test('changesets gives all packages one version', () => {
  const { fixed } = JSON.parse(readFileSync(join(root, '.changeset/config.json'), 'utf8'))
  expect(fixed.map((group) => new Set(group))).toEqual([new Set(manifests.map(({ name }) => name))])
})

// Elsewhere Node cannot require an ES module, so `import` and `require` would load two copies.
test('`engines` admits only the versions of Node that load one copy', () => {
  const versions = ['20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '26.0.0']
  const admitted = versions.filter((version) => satisfies(version, rootManifest.engines.node))
  expect(admitted).toEqual(['20.19.0', '22.12.0', '26.0.0'])
})
