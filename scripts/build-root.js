// Builds the root package, `selfsame`, which has a subpath for each package. It is what a git URL installs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildCommonJs } from './commonjs.js'
import { compile, filesIn, packageNames, readManifest, root } from './workspace.js'

const dist = join(root, 'dist')
rmSync(dist, { recursive: true, force: true })
compile(join(root, 'scripts/tsconfig.root.json'))

for (const file of filesIn(dist).filter((name) => !name.endsWith('.map'))) {
  const text = readFileSync(join(dist, file), 'utf8')
  writeFileSync(join(dist, file), text.replace(/\b(from |import[ (])(['"])@selfsame\//g, '$1$2selfsame/'))
}

for (const name of packageNames)
  await buildCommonJs(join(dist, name, 'src'), readManifest(join(root, 'packages', name)))
