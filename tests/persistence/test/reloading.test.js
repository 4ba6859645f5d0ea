import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer, createServerModuleRunner } from 'vite'
import { expect, onTestFinished, test } from 'vitest'

const SAVING = `
import { persist } from '@selfsame/persist'
import { codec, loads, storage, store } from './state.js'
export const saved = persist(store, { key: 'list', storage, codec })
loads.push(saved)
import.meta.hot.accept()
`
const STATE = `
import { createStore } from '@selfsame/selectors'
export const store = createStore([])
export const loads = []
export const encoded = []
export const codec = { parse: JSON.parse, stringify: (state) => JSON.stringify(encoded[encoded.push(state) - 1]) }
let text = null
export const storage = { getItem: () => text, setItem: (_, next) => void (text = next), removeItem() {} }
`

test('a module that Vite reloads leaves one saver', async () => {
  // Inside the package, so that the modules find its dependencies.
  const parent = join(import.meta.dirname, '../test-results')
  mkdirSync(parent, { recursive: true })
  const root = mkdtempSync(join(parent, 'reloading-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  writeFileSync(join(root, 'saving.js'), SAVING)
  writeFileSync(join(root, 'state.js'), STATE)
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: null },
    ssr: { external: ['@selfsame/persist', '@selfsame/selectors'] },
  })
  onTestFinished(() => server.close())
  const { ssr } = server.environments
  const runner = createServerModuleRunner(ssr, { hmr: { logger: false }, sourcemapInterceptor: false })
  onTestFinished(() => runner.close())

  await runner.import('/saving.js')
  const { store, loads, encoded } = await runner.import('/state.js')
  for (const count of [2, 3]) {
    await ssr.reloadModule(await ssr.moduleGraph.getModuleByUrl('/saving.js'))
    await expect.poll(() => loads.length, { timeout: 20_000 }).toBe(count)
  }
  store.set(['once'])
  await Promise.all(loads.map(({ flush }) => flush()))
  expect([store.get(), encoded]).toEqual([['once'], [['once']]])
}, 60_000)
