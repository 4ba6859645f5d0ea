// Builds the root package, `selfsame`, which has a subpath for each package. It is what a git URL installs.
import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { binOf, filesIn, root } from './workspace.js'

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
// Standard output is left to the package manager: `npm pack --json` is read by programs.
execFileSync(process.execPath, [binOf('typescript', 'tsc'), '-p', 'scripts/tsconfig.root.json'], {
  cwd: root,
  stdio: ['ignore', 2, 2],
})

for (const file of filesIn(dist).filter((name) => !name.endsWith('.map'))) {
  const text = readFileSync(join(dist, file), 'utf8')
  writeFileSync(join(dist, file), text.replace(/\b(from |import[ (])(['"])@selfsame\//g, '$1$2selfsame/'))
}
