// Builds the site into dist/. The packages and the applications must have been built.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vitepress'
import { publishedCommit, withRepositoryLinks } from '../../../scripts/readme-links.js'
import { root } from '../../../scripts/workspace.js'
import { applications, outFolder, pagesFolder, site } from './layout.js'
import { writeReference } from './reference.js'

/** Copies docs/. A link to anything else in the repository is sent to GitHub. */
function copyManual() {
  const commit = publishedCommit()
  cpSync(join(root, 'docs'), pagesFolder, { recursive: true })
  for (const name of readdirSync(pagesFolder).filter((each) => each.endsWith('.md'))) {
    const file = join(pagesFolder, name)
    const text = readFileSync(file, 'utf8')
    writeFileSync(
      file,
      withRepositoryLinks(text, 'docs', commit, (path) => path.startsWith('docs/')),
    )
  }
}

rmSync(pagesFolder, { recursive: true, force: true })
copyManual()
cpSync(join(root, 'apps/demo/public/icon.svg'), join(pagesFolder, 'public/icon.svg'))
await writeReference(join(pagesFolder, 'api'))
await build(site)
for (const name of Object.keys(applications))
  cpSync(join(root, 'apps', name, 'dist'), join(outFolder, 'apps', name), { recursive: true })
