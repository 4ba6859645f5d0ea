// How a manifest leads each tool to the built files. `sync-manifests.js` writes these fields, and a test checks them.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { entryNames, packageNames, readManifest, root } from './workspace.js'

/** @typedef {{ name: string, subpath: string, dist: string, entry: string }} Entry */

/** @param {Entry} entry */
function conditionsOf({ name, dist, entry }) {
  const esModule = `${dist}/${entry}.js`
  const types = `${dist}/${entry}.d.ts`
  const hasServerEntry = entry === 'index' && existsSync(join(root, 'packages', name, 'src/react-server.ts'))
  return {
    ...(hasServerEntry && { 'react-server': { types, default: `${dist}/react-server.js` } }),
    // Node knows `module-sync` and bundlers know `module`, so for them `require` and `import` give one copy.
    require: {
      types: `${dist}/cjs/${entry}.d.cts`,
      'module-sync': esModule,
      module: esModule,
      default: `${dist}/cjs/${entry}.cjs`,
    },
    types,
    default: esModule,
  }
}

/** @param {Entry[]} entries */
function fieldsOf(entries) {
  const exports = entries.map((each) => [each.subpath ? `./${each.subpath}` : '.', conditionsOf(each)])
  // For `moduleResolution: node10`, which ts-jest uses and which does not read `exports`.
  const types = entries
    .filter((each) => each.subpath)
    .map((each) => [each.subpath, [conditionsOf(each).types]])
  return {
    ...(types.length > 0 && { typesVersions: { '*': Object.fromEntries(types) } }),
    exports: { ...Object.fromEntries(exports), './package.json': './package.json' },
  }
}

/** @param {string} name */
const entriesOf = (name) => entryNames(readManifest(join(root, 'packages', name)))

/**
 * The fields for the subpaths that a package has.
 * @param {string} name
 */
export function packageFields(name) {
  const entries = entriesOf(name).map((entry) => ({
    name,
    subpath: entry === 'index' ? '' : entry,
    dist: './dist',
    entry,
  }))
  return { types: './dist/index.d.ts', ...fieldsOf(entries) }
}

/** The fields of the root package, which has every subpath of every package. */
export function rootFields() {
  const entries = packageNames.flatMap((name) =>
    entriesOf(name).map((entry) => ({
      name,
      subpath: entry === 'index' ? name : `${name}/${entry}`,
      dist: `./dist/${name}/src`,
      entry,
    })),
  )
  return fieldsOf(entries)
}
