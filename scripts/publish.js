// Publishes the built packages, with READMEs whose links work on npm. The arguments go to `changeset publish`.
import { spawnSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { publishedCommit, publishedReadme } from './readme-links.js'
import { binOf, packageNames, root } from './workspace.js'

const commit = publishedCommit()
if (!commit)
  console.warn('The remote `origin` is not on GitHub, so the READMEs name files instead of linking them.')

const readmes = packageNames.map((name) => {
  const file = join(root, 'packages', name, 'README.md')
  return { name, file, text: readFileSync(file, 'utf8') }
})

// Ctrl-C then ends only Changesets, and the READMEs are still put back.
process.on('SIGINT', () => {})
try {
  for (const { name, file, text } of readmes) writeFileSync(file, publishedReadme(text, name, commit))
  const args = [binOf('@changesets/cli', 'changeset'), 'publish', ...process.argv.slice(2)]
  process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 1
} finally {
  for (const { file, text } of readmes) writeFileSync(file, text)
}
