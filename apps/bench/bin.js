// Bundles the benchmarks and starts them. Node 20 cannot run TypeScript, and a bundle also puts the peers in
// production mode as an application's build does, without a slow read of `process.env` in their hot paths.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'rolldown'
import { importGlobPlugin } from 'rolldown/experimental'

const root = import.meta.dirname
mkdirSync(join(root, 'dist'), { recursive: true })
// A folder for each run, so that one run cannot replace the code that another is measuring.
const bundles = mkdtempSync(join(root, 'dist', 'run-'))
process.on('exit', () => rmSync(bundles, { recursive: true, force: true }))
process.on('SIGINT', () => process.exit(130))

function bundle(source, name, platform) {
  return build({
    input: join(root, 'src', source),
    platform,
    // 'use client' means nothing here.
    checks: { moduleLevelDirective: false },
    plugins: [importGlobPlugin({ root })],
    external: ['@selfsame/test-support/browser', 'oxfmt', /^(node|bun):/],
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { file: join(bundles, name), codeSplitting: false },
  })
}

await Promise.all([
  bundle('cli.ts', 'cli.js', 'node'),
  bundle('runtimes/node-worker.ts', 'node-worker.js', 'node'),
  bundle('runtimes/page-worker.ts', 'page-worker.js', 'browser'),
])
const { main } = await import(pathToFileURL(join(bundles, 'cli.js')).href)
process.exitCode = await main(process.argv.slice(2), { root, bundles })
