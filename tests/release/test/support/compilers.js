import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import babel from '@babel/core'
import swc from '@swc/core'
import { build } from 'esbuild'

const { resolve } = createRequire(import.meta.url)

const withBabel = (preset, options) => (code, filename) =>
  babel.transformSync(code, {
    filename,
    presets: [[resolve(preset), options]],
    babelrc: false,
    configFile: false,
  }).code

/** Compilers that applications run over node_modules. With no target, Babel and SWC compile down to ES5. */
export const compilers = {
  "React Native's preset": withBabel('@react-native/babel-preset', { disableImportExportTransform: true }),
  'Babel in loose mode': withBabel('@babel/preset-env', { loose: true, modules: false }),
  'SWC in loose mode': (code, filename) =>
    swc.transformSync(code, { filename, swcrc: false, jsc: { loose: true, target: 'es5' } }).code,
}

/** Bundles a consumer's `packages.js` as `file`, with each module and outside dependency put through `compile`. */
export async function bundleWith(compile, { folder }, file) {
  const loader = {
    name: 'compile',
    setup({ onLoad }) {
      onLoad({ filter: /\.m?js$/ }, async ({ path }) => {
        if (!path.startsWith(join(folder, 'node_modules'))) return undefined
        return { contents: compile(await readFile(path, 'utf8'), path) }
      })
    },
  }
  await build({
    entryPoints: [join(folder, 'packages.js')],
    outfile: join(folder, file),
    bundle: true,
    format: 'cjs',
    // For the helpers that React Native's preset imports.
    nodePaths: [join(import.meta.dirname, '../../node_modules')],
    external: ['react', 'vue'],
    plugins: [loader],
    logLevel: 'silent',
  })
}
