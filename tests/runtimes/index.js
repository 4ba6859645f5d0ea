// The programs come in a package for each platform. Their installers are not run, so each is looked up here.
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const { platform, arch } = process

/** A file of the last package, each of which is a dependency of the one before. */
function fileOf(packages, file) {
  let from = import.meta.filename
  for (const name of packages) from = createRequire(from).resolve(`${name}/package.json`)
  return join(dirname(from), file)
}

const isAppleSilicon = platform === 'darwin' && arch === 'arm64'
const libc = platform === 'linux' ? '-glibc' : ''

export const newestNode = fileOf([`node-${isAppleSilicon ? 'bin-' : ''}${platform}-${arch}`], 'bin/node')
export const bun = fileOf(['bun', `@oven/bun-${platform}-${arch.replace('arm64', 'aarch64')}`], 'bin/bun')
export const deno = fileOf(['deno', `@deno/${platform}-${arch}${libc}`], 'deno')

/** A script, which needs `newestNode`. */
export const newestNpm = fileOf(['npm'], 'bin/npm-cli.js')
