// The recipes of docs/server-rendering.md are files that import each other, so they are tested as a project.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { isFrozen } from '@selfsame/records'
import * as devalue from 'devalue'
import { createPinia, defineStore } from 'pinia'
import { renderToString } from 'react-dom/server'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { ROOT, pages } from './pages.js'

// What the recipes use of Nuxt, which hands its reducers and revivers to devalue.
const NUXT = `
export const reducers: Record<string, (value: unknown) => unknown> = {}
export const revivers: Record<string, (text: string) => unknown> = {}
export const definePayloadPlugin = (plugin: () => void) => plugin
export const definePayloadReducer = (name: string, reduce: (typeof reducers)[string]) => void (reducers[name] = reduce)
export const definePayloadReviver = (name: string, revive: (typeof revivers)[string]) => void (revivers[name] = revive)
type NuxtApp = { payload: Record<string, unknown>; hook(name: 'app:rendered', listener: () => void): void }
export const defineNuxtPlugin = <T>(plugin: (nuxtApp: NuxtApp) => T) => plugin
`
const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'preserve',
  jsx: 'react-jsx',
  types: [],
}
const { text } = pages.find(({ path }) => path === 'docs/server-rendering.md')
const files = [
  ...Array.from(text.matchAll(/^```tsx? title="(.+?)"\n(.*?)^```/gms), ([, name, code]) => [name, code]),
  ['nuxt.ts', NUXT],
  ['package.json', JSON.stringify({ type: 'module', imports: { '#app': './nuxt.ts' } })],
  ['tsconfig.json', JSON.stringify({ compilerOptions })],
  ['.gitignore', '*'],
]

let folder
const load = (name) => import(/* @vite-ignore */ join(folder, name))

beforeAll(() => {
  folder = mkdtempSync(join(import.meta.dirname, '../recipes-'))
  for (const [name, code] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), code)
  }
})
afterAll(() => rmSync(folder, { recursive: true }))

async function throughPayload(value) {
  const { default: install } = await load('plugins/selfsame-payload.ts')
  const { reducers, revivers } = await load('nuxt.ts')
  install()
  return devalue.parse(devalue.stringify(value, reducers), revivers)
}

test('the recipes compile under strict TypeScript', () => {
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc')
  const { stdout, status } = spawnSync(process.execPath, [compiler, '-p', folder], { encoding: 'utf8' })
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 })
})

test('the Next.js page passes only text, and its client finds a record key in a map', async () => {
  const { default: Page } = await load('app/page.tsx')
  const page = await Page()
  expect([typeof page.props.text, renderToString(page)]).toEqual(['string', '<button>Ann</button>'])
})

test("the payload plugin carries the records and maps in Pinia's state, which devalue alone refuses", async () => {
  const { Seat, loadBoard } = await load('board.ts')
  const useCabin = defineStore('cabin', { state: () => ({ board: null }) })
  const [server, client] = [createPinia(), createPinia()]
  useCabin(server).board = await loadBoard()
  expect(() => devalue.stringify(server.state.value)).toThrow('non-POJO')
  client.state.value = await throughPayload(server.state.value)
  const { selected, passengers } = useCabin(client).board
  expect(selected).toBeInstanceOf(Seat)
  expect([passengers.get(Seat.of(12, 'A')), isFrozen(passengers)]).toEqual(['Ann', true])
})

test("the Nuxt plugin makes a store for each request, and the client's starts from its last state", async () => {
  const { Seat } = await load('board.ts')
  const { default: plugin } = await load('plugins/board.ts')
  async function start(payload) {
    const hooks = {}
    const { provide } = await plugin({ payload, hook: (name, listener) => (hooks[name] = listener) })
    return { payload, hooks, board: provide.board }
  }
  const [request, other] = [await start({}), await start({})]
  request.board.at('selected').set(Seat.of(1, 'C'))
  request.hooks['app:rendered']()
  const client = await start(await throughPayload(request.payload))
  expect([client, other].map(({ board }) => board.get().selected.row)).toEqual([1, 12])
})
