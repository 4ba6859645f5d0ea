// Changesets leaves a workspace's root alone. The packages share one version, and the root takes it too.
import { join } from 'node:path'
import { readManifest, root, updateManifest } from './workspace.js'

updateManifest(root, { version: readManifest(join(root, 'packages/core')).version })
