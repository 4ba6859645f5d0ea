import { createHash } from 'node:crypto'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { create } from 'tar'
import { folderOf, readManifest, root } from './packages.js'
import { put } from './registry.js'

const here = join(root, 'tests/release')

/** The frameworks as the workspace has them, and at the oldest versions that the peer ranges allow. */
const frameworks = {
  current: [
    locate('react', folderOf('react')),
    locate('react-dom', folderOf('react')),
    locate('@types/react', folderOf('react')),
    locate('vue', folderOf('vue')),
  ],
  oldest: ['react-18', 'react-dom-18', 'vue-3.4'].map((alias) => locate(alias, here)),
}

/** The arguments with which `npm install` adds the `current` or the `oldest` frameworks. */
export function frameworkSpecs(age) {
  return frameworks[age].map(readManifest).map(({ name, version }) => `${name}@${version}`)
}

/** Fills the registry from the local install with all that the root, its build and the consumers depend on. */
export async function publishThirdParty(registry) {
  const { dependencies, devDependencies } = readManifest(root)
  const folders = new Set([
    ...Object.keys({ ...dependencies, ...devDependencies }).map((name) => locate(name, root)),
    // The last version published becomes the latest.
    ...frameworks.oldest,
    ...frameworks.current,
  ])
  // A set's iterator also visits what is added on the way.
  for (const folder of folders) {
    const manifest = readManifest(folder)
    const optional = Object.keys(manifest.optionalDependencies ?? {}).filter((name) => find(name, folder))
    for (const name of [...Object.keys(manifest.dependencies ?? {}), ...optional])
      folders.add(locate(name, folder))
  }
  // pnpm keeps one version in several folders when its peers differ.
  const idOf = ({ name, version }) => `${name}@${version}`
  const versions = new Map([...folders].map((folder) => [idOf(readManifest(folder)), folder]))
  for (const folder of versions.values()) await publish(folder, registry)
}

function find(name, from) {
  const places = createRequire(join(from, 'package.json')).resolve.paths(`${name}/`)
  return places.map((place) => join(place, name)).find((folder) => existsSync(folder))
}

function locate(name, from) {
  const folder = find(name, from)
  if (!folder) throw new Error(`${name} is not installed for ${from}. Run pnpm install.`)
  return realpathSync(folder)
}

/** Sends what `npm publish` would. Starting npm for each of well over a hundred packages takes minutes. */
async function publish(folder, { url, token }) {
  const manifest = readManifest(folder)
  const { name, version } = manifest
  const tarball = await pack(folder)
  const file = `${name.split('/').at(-1)}-${version}.tgz`
  const dist = {
    tarball: `${url}/${name}/-/${file}`,
    shasum: createHash('sha1').update(tarball).digest('hex'),
  }
  const body = {
    _id: name,
    name,
    'dist-tags': { latest: version },
    versions: { [version]: { ...manifest, dist } },
    _attachments: { [file]: { data: tarball.toString('base64'), length: tarball.length } },
  }
  await put(`${url}/${name.replace('/', '%2f')}`, body, token)
}

function pack(folder) {
  const options = {
    cwd: folder,
    prefix: 'package',
    gzip: { level: 1 },
    // pnpm hard-links equal files. Seen as such, they would be packed as links, which npm does not unpack.
    linkCache: { get() {}, set() {} },
    sync: true,
  }
  const files = readdirSync(folder).filter((name) => name !== 'node_modules')
  // Without the `./`, tar takes a name that starts with `@` for an archive to merge.
  return create(
    options,
    files.map((name) => (name.startsWith('@') ? `./${name}` : name)),
  ).concat()
}
