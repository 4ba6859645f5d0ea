// Builds the CommonJS form of a package, for loaders such as Jest's that cannot require an ES module. Node and
// bundlers never load it: the conditions of `exports` send their `require` to the ES modules.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { entryNames } from './workspace.js'

/**
 * Writes `cjs/` into a folder of built ES modules. Outside dependencies are bundled in, since such a loader
 * cannot read them either: devalue and @noble/hashes are only ES modules, and so is the signals' browser build.
 * @param {string} dist
 * @param {{ exports: object, peerDependencies?: object }} manifest
 */
export async function buildCommonJs(dist, manifest) {
  const folder = join(dist, 'cjs')
  const names = entryNames(manifest)
  const peers = Object.keys(manifest.peerDependencies ?? {})
  rmSync(folder, { recursive: true, force: true })
  const { output } = await build({
    input: Object.fromEntries(names.map((name) => [name, join(dist, `${name}.js`)])),
    external: (id) => /^@?selfsame\//.test(id) || peers.includes(id.split('/')[0]),
    platform: 'neutral',
    tsconfig: false,
    // The notes would name folders of the machine that builds.
    experimental: { attachDebugInfo: 'none' },
    output: {
      dir: folder,
      format: 'cjs',
      esModule: true,
      strict: true,
      comments: false,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
    },
  })
  // The same declarations, so that a class is one type whether it was imported or required.
  for (const name of names) {
    const up = '../'.repeat(name.split('/').length)
    writeFileSync(join(folder, `${name}.d.cts`), `export * from '${up}${name}.js'\n`)
  }

  const notices = licencesOf(
    output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
    dist,
  )
  if (notices) writeFileSync(join(folder, 'LICENSES.txt'), notices)
}

/**
 * The licence of each outside package that these modules belong to.
 * @param {string[]} modules
 * @param {string} dist
 */
function licencesOf(modules, dist) {
  const folders = new Map()
  for (const file of modules.filter((each) => !each.startsWith(dist))) {
    const found = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll('\\', '/'))
    if (found) folders.set(found[1], found[0])
  }
  const notices = Array.from(folders, ([name, folder]) => {
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`)
    return `# ${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`
  })
  return notices.sort().join('\n')
}
