// The recipes of docs/devtools.md, taken from that page.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { Panel } from './support/panel.js'
import { WORKSPACE, serveSource } from './support/serve.js'
import { expectTexts, usePages } from './support/session.js'

const manual = readFileSync(join(WORKSPACE, '../../docs/devtools.md'), 'utf8')
const [start, condition, plugin] = Array.from(manual.matchAll(/^```\w+\n(.*?)^```/gms), ([, code]) => code)
const pageWith = (body) => `<!doctype html><link rel="icon" href="data:," /><body>${body}</body>`
const write = "\ncart.update((draft) => void draft.items.push('jam'))"

const root = join(WORKSPACE, 'recipes')
const files = {
  'index.html': pageWith(condition),
  'devtools.ts': start + write,
  'shell.html': pageWith('<script type="module" src="./shell.ts"></script>'),
  'shell.ts': `import './sources.ts'\n${plugin}`,
  'sources.ts': start.replace(/^if .*$/m, '') + write,
}
rmSync(root, { recursive: true, force: true })
mkdirSync(root)
for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)

const open = usePages(() => serveSource(root))

test('the condition loads the panel in development', async () => {
  const panel = await new Panel(await open()).open()
  await expectTexts(panel.changes).toEqual(['cart.items[1] added "jam"'])
})

test('the condition keeps all of the devtools out of a production build', async ({ onTestFinished }) => {
  const { NODE_ENV } = process.env
  onTestFinished(() => void (process.env.NODE_ENV = NODE_ENV))
  async function builtText(mode) {
    // Vite decides `DEV` by this, and the test runner has set it.
    process.env.NODE_ENV = mode
    const { output } = await build({ root, mode, logLevel: 'silent', build: { write: false } })
    return output.map((file) => file.code ?? file.source).join('\n')
  }
  expect(await builtText('development')).toMatch(/selfsame/i)
  expect(await builtText('production')).not.toMatch(/selfsame/i)
})

test('the panel is a plugin of the TanStack Devtools shell', async () => {
  const page = await open()
  const sockets = new Set()
  page.on('websocket', (socket) => sockets.add(new URL(socket.url()).host))
  await page.goto(new URL('shell.html', page.url()).href)
  await page.getByRole('button', { name: 'Open TanStack Devtools' }).click()
  const panel = new Panel(page)
  await expectTexts(panel.changes).toEqual(['cart.items[1] added "jam"'])
  await panel.show('State')
  await panel.expand('cart')
  await expectTexts(panel.lines.last()).toEqual(['items ["tea", "jam"]'])
  // Vite's own is the only one.
  expect([...sockets]).toEqual([new URL(page.url()).host])
})
