import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn } from './packages.js'
import { run } from './run.js'

const programs = join(import.meta.dirname, '../consumers')

/**
 * Makes a user's project: installs `specs` with npm, and copies in the programs of test/consumers. `prefix`
 * is what goes before a package's name in their imports.
 */
export async function createConsumer(folder, env, specs, prefix = '@selfsame/') {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
  await run('npm', ['install', ...specs], { cwd: folder, env })
  for (const file of filesIn(programs))
    writeFileSync(
      join(folder, file),
      readFileSync(join(programs, file), 'utf8').replaceAll('@selfsame/', prefix),
    )
  return { folder, env, prefix }
}

/** Runs Node in a consumer's project, and parses the JSON that the program prints. */
export async function runIn({ folder, env }, ...args) {
  return JSON.parse(await run(process.execPath, args, { cwd: folder, env }))
}

/** The folder in which a consumer has the package `name`. */
export function installedFolder({ folder, prefix }, name) {
  return join(folder, 'node_modules', prefix === '@selfsame/' ? prefix + name : 'selfsame')
}
