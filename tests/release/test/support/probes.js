import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runIn } from './consumer.js'
import { publicEntries } from './packages.js'

/** Every public subpath, with a name for its module: `equality/testing` is `equality_testing`. */
export const modulesOf = ({ prefix }) =>
  publicEntries.map(({ path }) => ({ name: path.replace('/', '_'), specifier: prefix + path }))

/** Writes `packages.js`, which exports every package, into a consumer's project. */
export function writePackagesModule(consumer) {
  const lines = modulesOf(consumer).map(({ name, specifier }) => `export * as ${name} from '${specifier}'`)
  writeFileSync(join(consumer.folder, 'packages.js'), lines.join('\n'))
}

/** What the probes answer with the packages of `file`, in an engine that lacks the `missing` globals. */
export function answersIn(consumer, file = './packages.js', ...missing) {
  return runIn(consumer, 'answer.js', file, ...missing)
}
