// Writes the fields that lead to the built files. Run it after adding a package, or a key to a package's `exports`.
import { join } from 'node:path'
import { packageFields, rootFields } from './entry-fields.js'
import { packageNames, root, updateManifest } from './workspace.js'

for (const name of packageNames) updateManifest(join(root, 'packages', name), packageFields(name))
updateManifest(root, rootFields())
