import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { packageNames, publicEntries, root } from '../support/packages.js'

/** What an application's production bundle holds after these imports. */
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: ['react', 'vue'],
    define: { 'process.env.NODE_ENV': '"production"' },
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  }
}

const take = (names, from) => `export { ${names} } from '@selfsame/${from}';`

const store = take('createStore', 'selectors') + take('useSelector', 'react')
const saved = store + take('persist', 'persist')
const guide =
  saved +
  take('memoize', 'memo') +
  take('Registry', 'registry') +
  take('createHistory', 'selectors') +
  take('live, sum', 'live')

const choosing = readFileSync(join(root, 'docs/choosing.md'), 'utf8')

// The guards catch accidents, such as pulling in a dependency. They are no reason to write obscure code.
test.for([
  ['`equals`', 3600, take('equals', 'equality')],
  ['`useStable`', 10_900, take('useStable', 'react')],
  ['`memoize`', 13_000, take('memoize', 'memo')],
  ['`createSelector`', 19_100, take('createSelector', 'selectors')],
  ['A store with React', 30_700, store],
  ['The same, with `persist`', 59_400, saved],
  ["The guide's application", 81_700, guide],
])(
  '%s takes at most %i bytes, and about what the manual says',
  async ([name, guard, source], { annotate }) => {
    const { bytes } = await bundle(source)
    await annotate(`${bytes} bytes`)
    expect(bytes).toBeLessThanOrEqual(guard)
    const [, kilobytes] = new RegExp(`^\\| ${name} +\\| ([\\d.]+) kB`, 'm').exec(choosing)
    expect(Math.abs(kilobytes * 1000 - bytes)).toBeLessThan(bytes * 0.03)
  },
)

const brings = async (source, path) => (await bundle(source)).files.some((file) => file.includes(path))

test.for(['immer', 'devalue'])('no package brings the code of %s', async (name) => {
  const everything = publicEntries.map(({ path }, at) => `export * as m${at} from '@selfsame/${path}';`)
  expect(await brings(everything.join(''), `node_modules/${name}/`)).toBe(false)
  expect(await brings(`export * from '${name}'`, `node_modules/${name}/`)).toBe(true)
})

test.for([
  ['persist', saved],
  ['createHistory', store + take('createHistory', 'selectors')],
])('%s brings no registry to a store', async ([, source]) => {
  expect(await brings(guide, 'registry/registry.js')).toBe(true)
  expect(await brings(source, 'registry/registry.js')).toBe(false)
})

test('only the IndexedDB storage brings idb', async () => {
  expect(await brings(take('indexedDbStorage', 'persist/indexeddb'), 'node_modules/idb/')).toBe(true)
  expect(await brings(guide, 'node_modules/idb/')).toBe(false)
})

test.for([
  ['SortedMap', 'records', 'records/dist/sorted/tree'],
  ['createHistory', 'selectors', 'selectors/dist/history/'],
])('a store does not bring the code of %s', async ([name, from, path]) => {
  expect(await brings(take(name, from), path)).toBe(true)
  expect(await brings(take('createStore', 'selectors'), path)).toBe(false)
})

test.for(packageNames)('a bundler takes the ES modules of @selfsame/%s for a `require` too', async (name) => {
  const { files } = await bundle(`module.exports = require('@selfsame/${name}')`)
  expect(files.filter((file) => file.includes(`packages/${name}/dist/`))).not.toEqual([])
  expect(files.filter((file) => file.includes('/dist/cjs/'))).toEqual([])
})
