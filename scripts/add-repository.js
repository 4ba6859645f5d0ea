// Gives each manifest a `repository`, just before GitHub Actions publishes it. The registry accepts provenance
// only when that field names the repository that ran the workflow.
import { join } from 'node:path'
import { packageNames, root, updateManifest } from './workspace.js'

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env
if (!server || !repository)
  throw new Error('Provenance needs GITHUB_SERVER_URL and GITHUB_REPOSITORY. Run this in GitHub Actions.')

for (const name of packageNames) {
  updateManifest(join(root, 'packages', name), {
    repository: { type: 'git', url: `git+${server}/${repository}.git`, directory: `packages/${name}` },
  })
}
