// Removes built files whose source is gone, which neither tsc nor turbo's cache does. Emptying dist instead
// would break a dev server or a test that is reading it.
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { filesIn, packageNames, root } from './workspace.js'

for (const name of packageNames) {
  const dist = join(root, 'packages', name, 'dist')
  if (!existsSync(dist)) continue
  for (const file of filesIn(dist)) {
    const source = file.replace(/\.(js|d\.ts)(\.map)?$/, '.ts')
    // Other files belong to the CommonJS form, which each build writes afresh.
    if (source !== file && !existsSync(join(dist, '../src', source)))
      rmSync(join(dist, file), { force: true })
  }
}
