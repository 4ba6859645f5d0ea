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

// The budgets guard against accidents, such as pulling in immer.
test.for([
  ['equals', 3000, take('equals', 'equality')],
  ['memoize', 10_500, take('memoize', 'memo')],
  ['a store with the React binding', 22_000, take('createStore', 'selectors') + take('useSelector', 'react')],
])('%s is within its budget of %i bytes, minified and gzipped', async ([, budget, source], { annotate }) => {
  const { bytes } = await bundle(source)
  await annotate(`${bytes} bytes`)
  expect(bytes).toBeLessThanOrEqual(budget)
})

test.for([
  ['memoize', 'memo', false],
  ['freeze', 'records', false],
  ['produce', 'records', true],
])('%s from %s brings immer: %s', async ([name, from, expected]) => {
  expect((await bundle(take(name, from))).hasImmer).toBe(expected)
})
