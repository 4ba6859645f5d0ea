import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { preview } from 'vite'

const root = fileURLToPath(new URL('..', import.meta.url))

/** Serves the built app on a free loopback port. */
export async function serve() {
  if (!existsSync(`${root}dist/index.html`))
    throw new Error('The demo is not built. Run its build script first.')
  const server = await preview({ root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } })
  return { address: server.resolvedUrls.local[0], close: () => server.close() }
}
