import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { packageNames, readManifest } from './packages.js'
import { run } from './run.js'

export const REHEARSAL_NOTE = 'A change made for the rehearsal.'

/** What the copy calls its remote, for the READMEs' links. Nothing is fetched from it or sent to it. */
export const REHEARSAL_REPOSITORY = 'example/rehearsal'

/** Versions a copy of the repository. The added changeset gives it work after a release has used up the rest. */
export async function bumpVersions(copy, env) {
  writeFileSync(
    join(copy, '.changeset/rehearsal.md'),
    `---\n'@selfsame/core': patch\n---\n\n${REHEARSAL_NOTE}\n`,
  )
  await run('pnpm', ['release:version'], { cwd: copy, env })
}

/** Publishes a copy with the release's own command. A manifest's registry would override every setting. */
export async function publishPackages(copy, env) {
  for (const name of packageNames) {
    const { publishConfig = {} } = readManifest(join(copy, 'packages', name))
    if (Object.keys(publishConfig).some((key) => key.endsWith('registry')))
      throw new Error(`packages/${name} names a registry in publishConfig, so nothing was published.`)
  }
  return run('pnpm', ['release:publish'], { cwd: copy, env })
}
