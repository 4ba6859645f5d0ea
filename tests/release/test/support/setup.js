import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createConsumer } from './consumer.js'
import { isolatedEnvironment } from './environment.js'
import { startGate } from './gate.js'
import { packageNames, readManifest } from './packages.js'
import { answersIn, writePackagesModule } from './probes.js'
import { startRegistry } from './registry.js'
import { REHEARSAL_REPOSITORY, bumpVersions, publishPackages } from './rehearsal.js'
import { run } from './run.js'
import { frameworkSpecs, publishThirdParty } from './third-party.js'
import { commitWorkingTree, linkDependencies } from './working-tree.js'

/** Rehearses one release, and installs it in each of the three ways, for all the tests to look at. */
export default async function setup(project) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'selfsame-release-')))
  // On exit, so that a failed or interrupted run cleans up too. The servers are in this process and end with it.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  for (const signal of ['SIGINT', 'SIGTERM']) process.prependOnceListener(signal, () => process.exit(1))

  const registry = await startRegistry(join(folder, 'registry'))
  const gate = await startGate(registry.url)
  const close = () => [gate, registry].forEach((server) => server.close())
  try {
    const env = isolatedEnvironment(folder, registry, gate)
    await publishThirdParty(registry)
    const made = await releaseAndInstall(folder, env)
    project.provide('release', { ...made, folder, env, registry: registry.url, gate: gate.url })
  } catch (error) {
    close()
    throw error
  }
  return close
}

async function releaseAndInstall(folder, env) {
  const repository = join(folder, 'repository')
  const copy = join(folder, 'copy')
  await commitWorkingTree(repository, env)
  await run('git', ['clone', repository, copy], { env })
  await run('git', ['remote', 'set-url', 'origin', `git@github.com:${REHEARSAL_REPOSITORY}.git`], {
    cwd: copy,
    env,
  })
  linkDependencies(copy)

  const install = (name, specs, prefix) =>
    createConsumer(join(folder, name), env, [...specs, ...frameworkSpecs('current')], prefix)
  await bumpVersions(copy, env)
  await publishPackages(copy, env)
  await run('npm', ['pack', '--pack-destination', folder], { cwd: copy, env })
  const tarball = join(folder, `selfsame-${readManifest(copy).version}.tgz`)
  const consumers = {
    registry: await install(
      'from-registry',
      packageNames.map((name) => `@selfsame/${name}`),
    ),
    tarball: await install('from-tarball', [tarball], 'selfsame/'),
    git: await install('from-git', [`git+${pathToFileURL(repository).href}`], 'selfsame/'),
  }
  writePackagesModule(consumers.registry)
  return { repository, copy, tarball, consumers, answers: await answersIn(consumers.registry) }
}
