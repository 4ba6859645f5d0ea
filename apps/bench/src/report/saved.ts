import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Results } from '../results.ts'
import type { Runtime } from '../runtimes/runtime.ts'

const PEERS = [
  '@bloomberg/record-tuple-polyfill',
  '@preact/signals-core',
  '@reduxjs/toolkit',
  '@tanstack/db',
  '@tanstack/query-core',
  'effect',
  'fast-deep-equal',
  'fast-equals',
  'hash-it',
  'immer',
  'immutable',
  'micro-memoize',
  'mutative',
  'ohash',
  'pinia',
  'react',
  'react-redux',
  'record-tuple',
  'reselect',
  'superjson',
  'tinybase',
  'vue',
  'zustand',
]

function readJson(...path: string[]): unknown {
  return JSON.parse(readFileSync(join(...path), 'utf8'))
}

function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  return [cpus()[0]?.model.trim(), `${availableParallelism()} cores`, memory, `${type()} ${arch()}`].join(
    ', ',
  )
}

function peerVersions(root: string): Record<string, string> {
  const versionOf = (name: string): string =>
    (readJson(root, 'node_modules', name, 'package.json') as { version: string }).version
  return Object.fromEntries(PEERS.map((name) => [name, versionOf(name)]))
}

/** The results in the `results` folder of `root`: Node's by version, and then the browser's. */
export function loadResults(root: string): Results[] {
  const folder = join(root, 'results')
  const files = existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.json')) : []
  const rank = ({ runtime }: Results): number => Number(runtime.split(' ')[1] ?? Number.MAX_VALUE)
  return files.map((file) => readJson(folder, file) as Results).sort((a, b) => rank(a) - rank(b))
}

/** Adds to a runtime's earlier results, unless those came from another version or machine. */
export function saveResults(
  root: string,
  { name, version }: Pick<Runtime, 'name' | 'version'>,
  cases: Results['cases'],
): void {
  const setting = { runtime: name, version, hardware: hardware(), packages: peerVersions(root) }
  const earlier = loadResults(root).find((other) =>
    isDeepStrictEqual(other, { ...setting, cases: other.cases }),
  )
  const results: Results = { ...setting, cases: { ...earlier?.cases, ...cases } }
  mkdirSync(join(root, 'results'), { recursive: true })
  const file = join(root, 'results', `${name.toLowerCase().replace(' ', '-')}.json`)
  writeFileSync(file, `${JSON.stringify(results, null, 2)}\n`)
}
