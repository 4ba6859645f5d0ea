// Asks for provenance in each manifest, just before GitHub Actions publishes it. The registry accepts
// provenance only when `repository` names the repository that ran the workflow, so that comes from there.
import { join } from 'node:path'
import { packageNames, readManifest, root, updateManifest } from './workspace.js'

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env
if (!server || !repository)
  throw new Error('Provenance needs GITHUB_SERVER_URL and GITHUB_REPOSITORY. Run this in GitHub Actions.')

for (const name of packageNames) {
  const folder = join(root, 'packages', name)
  updateManifest(folder, {
    repository: { type: 'git', url: `git+${server}/${repository}.git`, directory: `packages/${name}` },
    publishConfig: { ...readManifest(folder).publishConfig, provenance: true },
  })
}
