import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../../..')

function filesIn(folder, ending, options) {
  const names = readdirSync(join(ROOT, folder), options).filter((name) => name.endsWith(ending))
  return names.map((name) => ({
    path: join(folder, name),
    text: readFileSync(join(ROOT, folder, name), 'utf8'),
  }))
}

const foldersIn = (parent) => readdirSync(join(ROOT, parent)).map((name) => join(parent, name))

/** Every page of the manual. */
export const pages = ['.', 'docs', ...foldersIn('packages'), ...foldersIn('apps')]
  .flatMap((folder) => filesIn(folder, '.md'))
  .filter(({ path }) => !path.endsWith('CHANGELOG.md'))

/** Every source file of the packages, with the margin of its comments removed. */
export const sources = foldersIn('packages').flatMap((folder) =>
  filesIn(join(folder, 'src'), '.ts', { recursive: true }).map(({ path, text }) => ({
    path,
    text: text.replaceAll(/^ *\*(?: |$)/gm, ''),
    owner: `@selfsame/${folder.slice('packages/'.length)}`,
  })),
)
