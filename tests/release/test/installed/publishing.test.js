import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { createConsumer, installedFolder, runIn } from '../support/consumer.js'
import { requestsThrough } from '../support/gate.js'
import { listen } from '../support/loopback.js'
import { packageNames, readManifest } from '../support/packages.js'
import { REHEARSAL_NOTE, REHEARSAL_REPOSITORY, bumpVersions, publishPackages } from '../support/rehearsal.js'
import { run } from '../support/run.js'
import { frameworkSpecs } from '../support/third-party.js'
import { linkDependencies } from '../support/working-tree.js'

const { consumers, copy, env, folder, gate, registry, repository } = inject('release')
const { version } = readManifest(copy)
const workflow = readFileSync(join(copy, '.github/workflows/release.yml'), 'utf8')
const changesetsIn = (tree) => readdirSync(join(tree, '.changeset')).filter((file) => file.endsWith('.md'))

async function cloneRepository(name) {
  const clone = join(folder, name)
  await run('git', ['clone', repository, clone], { env })
  linkDependencies(clone)
  return clone
}

test('versioning uses up the changesets and writes the changelog', () => {
  expect(version).not.toBe(readManifest(repository).version)
  expect(changesetsIn(copy)).toEqual([])
  expect(readFileSync(join(copy, 'packages/core/CHANGELOG.md'), 'utf8')).toContain(REHEARSAL_NOTE)
})

test('publishing leaves the READMEs as they were', async () => {
  expect(await run('git', ['status', '--porcelain', '--', '*README.md'], { cwd: copy, env })).toBe('')
})

test('the release after that one gets a new version too, and stays formatted', async () => {
  const clone = await cloneRepository('next-release')
  await bumpVersions(clone, env)
  await bumpVersions(clone, env)
  const next = version.replace(/\d+$/, (patch) => Number(patch) + 1)
  for (const project of ['.', ...packageNames.map((name) => `packages/${name}`)])
    expect(readManifest(join(clone, project)).version).toBe(next)
  const changed = await run('git', ['diff', '--name-only', '--', '*package.json'], { cwd: clone, env })
  await run('pnpm', ['exec', 'oxfmt', '--check', ...changed.trim().split('\n')], { cwd: clone, env })
})

/** A package of no files, to see what `pnpm publish` does with. */
function createPackage(name) {
  const project = join(folder, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), JSON.stringify({ name, version: '1.0.0' }))
  return project
}

test('the workflow publishes by its identity, with no npm token', () => {
  expect(workflow).toMatch(/^ +id-token: write$/m)
  expect(workflow.match(/secrets\.\w+/g)).toEqual(['secrets.GITHUB_TOKEN'])
})

test("the workflow's setting makes pnpm insist on provenance, which it cannot sign here", async () => {
  const [, setting, value] = /^ +(\w+_provenance): (\w+)$/im.exec(workflow)
  const options = { cwd: createPackage('signed'), env: { ...env, [setting]: value } }
  await expect(run('pnpm', ['publish', '--no-git-checks', '--access=public'], options)).rejects.toThrow(
    'PROVENANCE_UNSUPPORTED_PROVIDER',
  )
})

describe.for(packageNames)('@selfsame/%s', (name) => {
  test('is published and tagged at the new version, and asks for its siblings at exactly that version', async () => {
    const published = await (await fetch(new URL(`@selfsame/${name}`, registry))).json()
    expect(published['dist-tags']).toEqual({ latest: version })
    const { dependencies = {} } = published.versions[version]
    const siblings = Object.keys(dependencies).filter((each) => each.startsWith('@selfsame/'))
    expect(siblings.filter((each) => dependencies[each] !== version)).toEqual([])
    expect(await run('git', ['tag'], { cwd: copy, env })).toContain(`@selfsame/${name}@${version}\n`)
  })

  test('has a README whose links need no checkout, and lead to files of the published commit', async () => {
    const readme = readFileSync(join(installedFolder(consumers.registry, name), 'README.md'), 'utf8')
    const prose = readme.replaceAll(/^```[^]*?^```/gm, '')
    const targets = Array.from(
      prose.matchAll(/(?:\]\(|^\[.+\]: |(?:href|src)=")([^)\s"]+)/gm),
      ([, target]) => target,
    )
    expect(targets.filter((target) => !/^(https:|#)/.test(target))).toEqual([])

    const commit = (await run('git', ['rev-parse', 'HEAD'], { cwd: copy, env })).trim()
    const base = `https://github.com/${REHEARSAL_REPOSITORY}/blob/${commit}/`
    const files = targets
      .filter((target) => target.startsWith(base))
      .map((target) => target.slice(base.length).split('#')[0])
    expect(files).not.toEqual([])
    expect(files.filter((file) => !existsSync(join(repository, file)))).toEqual([])
  })

  test('installs alone, and works', async () => {
    const renderer = frameworkSpecs('current').filter((spec) => spec.startsWith(`${name}-dom@`))
    const consumer = await createConsumer(join(folder, `only-${name}`), env, [
      `@selfsame/${name}`,
      ...renderer,
    ])
    expect(await runIn(consumer, 'one-package.js', name)).toEqual({ done: name })
  })
})

describe('the rehearsal cannot publish elsewhere', () => {
  /** Another server on loopback, which stands for any other registry. */
  async function startDecoy() {
    const server = createServer((_, response) => response.end('{}'))
    const decoy = { ...(await listen(server)), connections: 0 }
    server.on('connection', () => decoy.connections++)
    onTestFinished(() => decoy.close())
    return decoy
  }

  test('every upload went through the gate, which was asked for no other host', async () => {
    const requests = await requestsThrough(gate)
    const uploads = requests.filter(({ method, admitted }) => method === 'PUT' && admitted)
    expect(uploads.map(({ path }) => path).toSorted()).toEqual(
      packageNames.map((name) => `/@selfsame/${name}`),
    )
    expect(requests.filter(({ admitted }) => !admitted)).toEqual([])
  })

  // After the test above, since this one adds refusals to the gate's log.
  test.for(['http', 'https'])(
    'the gate stops pnpm when it is sent to another %s registry',
    async (scheme) => {
      const decoy = await startDecoy()
      const { host } = new URL(decoy.url)
      const project = createPackage(`astray-${scheme}`)
      writeFileSync(join(project, '.npmrc'), `//${host}/:_authToken=none`)
      const args = ['publish', '--no-git-checks', `--registry=${scheme}://${host}/`]
      await expect(run('pnpm', args, { cwd: project, env })).rejects.toThrow('Command failed')
      expect(await requestsThrough(gate)).toContainEqual(expect.objectContaining({ host, admitted: false }))
      expect(decoy.connections).toBe(0)
    },
  )

  test('a manifest that names a registry is refused', async () => {
    const decoy = await startDecoy()
    const clone = await cloneRepository('own-registry')
    const core = join(clone, 'packages/core')
    const manifest = { ...readManifest(core), publishConfig: { registry: decoy.url } }
    writeFileSync(join(core, 'package.json'), JSON.stringify(manifest))
    await expect(publishPackages(clone, env)).rejects.toThrow('names a registry')
    expect(decoy.connections).toBe(0)
  })
})
