import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createServer } from 'vite'

export const WORKSPACE = join(import.meta.dirname, '../..')

/**
 * Starts Vite's development server for a folder, on a free loopback port. It bundles the packages ahead, as it does
 * for those who install them.
 */
export async function serveSource(root) {
  const { dependencies, devDependencies } = readManifest(root.startsWith(WORKSPACE) ? WORKSPACE : root)
  const packages = Object.keys({ ...dependencies, ...devDependencies }).filter(
    (name) => name.startsWith('@selfsame/') && existsSync(join(WORKSPACE, '../../packages', basename(name))),
  )
  const server = await createServer({
    root,
    logLevel: 'error',
    cacheDir: join(WORKSPACE, 'node_modules/.vite', basename(root)),
    optimizeDeps: { include: packages, force: true },
    // What Vue's plugin defines, for the test page, which has no use for the plugin itself.
    define: {
      __VUE_OPTIONS_API__: true,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
    },
    resolve: { dedupe: ['react', 'react-dom', 'vue'] },
    server: { host: '127.0.0.1', port: 0, watch: null },
  })
  await server.listen()
  return { address: server.resolvedUrls.local[0], close: () => server.close() }
}

function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}
