import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

/** What an application's production bundle holds after these imports. */
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"production"' },
    metafile: true,
    write: false,
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    hasImmer: Object.keys(inputs).some((file) => file.includes('node_modules/immer/')),
  }
}

const take = (name, from) => `export { ${name} } from '@selfsame/${from}';`

test('equals is within its budget of 2,500 bytes, minified and gzipped', async ({ annotate }) => {
  const { bytes } = await bundle(take('equals', 'equality'))
  await annotate(`${bytes} bytes`)
  expect(bytes).toBeLessThanOrEqual(2500)
})

// These two miss their budgets; docs/releasing.md says why. They may not grow, and once one is within its
// budget, this test fails until it is moved up beside `equals`.
test.for([
  ['memoize', 5000, 9400, take('memoize', 'memo')],
  [
    'a store with the React binding',
    14_000,
    19_200,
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

test.for([
  ['memoize', 'memo', false],
  ['freeze', 'records', false],
  ['produce', 'records', true],
])('%s from %s brings immer: %s', async ([name, from, expected]) => {
  expect((await bundle(take(name, from))).hasImmer).toBe(expected)
})
