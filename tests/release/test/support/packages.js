import { join } from 'node:path'
import { packageNames, readManifest, root } from '../../../../scripts/workspace.js'

export { filesIn, packageNames, readManifest, root } from '../../../../scripts/workspace.js'

export const folderOf = (name) => join(root, 'packages', name)

/** Every subpath of every package: `core`, `core/internal/kinds`, `equality`, and so on. */
export const entries = packageNames.flatMap((name) =>
  Object.entries(readManifest(folderOf(name)).exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, files]) => ({ name, path: name + subpath.slice(1), files })),
)

export const publicEntries = entries.filter(({ path }) => !path.includes('/internal'))
