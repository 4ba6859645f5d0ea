import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'

export const root = dirname(import.meta.dirname)

/** The folder names of the published packages. */
export const packageNames = readdirSync(join(root, 'packages')).filter((name) =>
  existsSync(join(root, 'packages', name, 'package.json')),
)

/** @param {string} folder */
export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/**
 * @param {string} folder
 * @param {object} fields
 */
export function updateManifest(folder, fields) {
  const manifest = { ...readManifest(folder), ...fields }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

/**
 * The modules behind a package's subpaths: `index`, `internal` and so on.
 * @param {{ exports: object }} manifest
 */
export function entryNames({ exports }) {
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => subpath.slice('./'.length) || 'index')
}

/**
 * Every file under a folder, as a path from that folder.
 * @param {string} folder
 */
export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort()
}

/**
 * The script behind a development dependency's command. Node can run it with no shell, on every system.
 * @param {string} dependency
 */
export function binOf(dependency, command = dependency) {
  const folder = dirname(createRequire(import.meta.url).resolve(`${dependency}/package.json`))
  const { bin } = readManifest(folder)
  return join(folder, typeof bin === 'string' ? bin : bin[command])
}

/**
 * Runs the compiler, and ends the process if it fails. Standard output is left to the package manager, since
 * `npm pack --json` is read by programs.
 * @param {string} project
 */
export function compile(project) {
  const args = [binOf('typescript', 'tsc'), '-p', project]
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] })
  if (status !== 0) process.exit(status ?? 1)
}
