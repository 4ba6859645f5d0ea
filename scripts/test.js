// Runs every check. Once the build has passed, a failure stops nothing, so that one run shows them all.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closingLines } from './closing-lines.js'
import { binOf, root } from './workspace.js'

/** @type {string[]} */
const failed = []

/**
 * Runs a Node script, showing its output, and returns that output.
 * @param {string} title
 * @param {string[]} args
 */
async function check(title, ...args) {
  console.log(`\n# ${title}`)
  const child = spawn(process.execPath, args, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  child.stdout.setEncoding('utf8').on('data', (text) => {
    output += text
    process.stdout.write(text)
  })
  const [status] = await once(child, 'close')
  if (status !== 0) failed.push(title)
  return output
}

const turbo = ['scripts/turbo.js', 'run', '--log-order=stream', '--log-prefix=task', '--concurrency=2']

/** The workspaces whose tests take longest. They start first, so that no core waits idle for one at the end. */
const SLOWEST = ['tests/release', 'tests/browser', 'apps/demo']

/** Runs the tests of every workspace, two groups at a time, and returns their output. */
async function runTests() {
  const groups = [
    ...SLOWEST.map((folder) => ({ title: `Tests in ${folder}`, filters: [`--filter=./${folder}`] })),
    { title: 'Other tests', filters: SLOWEST.map((folder) => `--filter=!./${folder}`) },
  ].values()
  /** @type {string[]} */
  const outputs = []
  // Both take from the one iterator.
  const work = async () => {
    for (const { title, filters } of groups)
      outputs.push(await check(title, ...turbo, 'test', '--only', '--continue', ...filters))
  }
  await Promise.all([work(), work()])
  return outputs.join('\n')
}

await check('Build', ...turbo, 'build', '--output-logs=errors-only')
await check('Stale build files', 'scripts/prune-dist.js')
if (!failed.length) {
  await check('Format', binOf('oxfmt'), '--check')
  await check('Lint', binOf('oxlint'), '--type-aware', '--deny-warnings')
  await check('Types of the scripts', binOf('typescript', 'tsc'), '-p', 'scripts')
  // `--only` leaves out the builds, which would otherwise rewrite files that a running test is reading.
  await check('Types', ...turbo, 'typecheck', '--only', '--continue', '--output-logs=errors-only')
  // Before the tests, several of which would each try to install one.
  await check('Browser', 'scripts/find-browser.js')
  console.log(`\n${closingLines(await runTests()).join('\n')}`)
}

if (failed.length) {
  console.error(`\nFailed: ${failed.join(', ')}`)
  process.exitCode = 1
}
