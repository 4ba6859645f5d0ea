import { cpSync, existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { packageNames, readManifest, root } from './packages.js'
import { run } from './run.js'

/** Makes a git repository of the working tree as it is, uncommitted changes included. */
export async function commitWorkingTree(target, env) {
  const listing = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
  })
  for (const file of listing.split('\0')) {
    // The listing includes tracked files that have been deleted.
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(target, file))
  }
  const git = (...args) => run('git', args, { cwd: target, env })
  await git('init', '--initial-branch=main')
  await git('add', '--all')
  await git('commit', '--message=The working tree')
}

/** Does what `pnpm install` would for a copy's root and packages, with links to the checkout's store. */
export function linkDependencies(copy) {
  for (const project of ['.', ...packageNames.map((name) => `packages/${name}`)]) {
    const { dependencies, devDependencies } = readManifest(join(copy, project))
    for (const name of Object.keys({ ...dependencies, ...devDependencies })) {
      const installed = realpathSync(join(root, project, 'node_modules', name))
      const link = join(copy, project, 'node_modules', name)
      mkdirSync(dirname(link), { recursive: true })
      symlinkSync(name.startsWith('@selfsame/') ? join(copy, relative(root, installed)) : installed, link)
    }
  }
  symlinkSync(join(root, 'node_modules/.bin'), join(copy, 'node_modules/.bin'))
}
