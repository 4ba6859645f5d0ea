import { execFileSync } from 'node:child_process'
import { preview } from 'vite'
import { site } from '../scripts/layout.js'

/** Builds the site under a path, as GitHub Pages has it, and serves it on a free loopback port. */
export default async function setup(project) {
  const env = { ...process.env, NODE_ENV: 'production', SITE_BASE: '/selfsame' }
  execFileSync(process.execPath, ['scripts/assemble.js'], { cwd: site, env })
  const server = await preview({ root: site, base: '/selfsame/', logLevel: 'silent', preview: { port: 0 } })
  project.provide('address', server.resolvedUrls.local[0])
  return () => server.close()
}
