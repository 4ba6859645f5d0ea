import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { packageNames } from '../support/packages.js'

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

const take = (name, from) => `export { ${name} } from '@selfsame/${from}';`

// These miss their budgets; docs/releasing.md says why. They may not grow past their ceilings, and once one is
// within its budget, this test fails until the budget itself is enforced.
test.for([
  ['equals', 3000, 3300, take('equals', 'equality')],
  ['memoize', 10_500, 12_500, take('memoize', 'memo')],
  [
    'a store with the React binding',
    22_000,
    28_500,
    take('createStore', 'selectors') + take('useSelector', 'react'),
  ],
])(
  '%s misses its budget of %i bytes, but stays under %i',
  async ([, budget, ceiling, source], { annotate }) => {
    const { bytes } = await bundle(source)
    await annotate(`${bytes} bytes, ${bytes - budget} over budget`)
    expect(bytes).toBeGreaterThan(budget)
    expect(bytes).toBeLessThanOrEqual(ceiling)
  },
)

test('live collections add at most 8000 bytes to a registry with selectors', async ({ annotate }) => {
  const base = take('Registry', 'registry') + take('computed, createStore, reactive', 'selectors')
  const added = (await bundle(`${base} export * from '@selfsame/live'`)).bytes - (await bundle(base)).bytes
  await annotate(`${added} bytes`)
  expect(added).toBeLessThanOrEqual(8000)
})

const brings = async (source, path) => (await bundle(source)).files.some((file) => file.includes(path))

test.for([
  ['memoize', 'memo', false],
  ['freeze', 'records', false],
  ['produce', 'records', true],
])('%s from %s brings immer: %s', async ([name, from, expected]) => {
  expect(await brings(take(name, from), 'node_modules/immer/')).toBe(expected)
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
