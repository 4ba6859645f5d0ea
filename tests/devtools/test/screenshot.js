// Retakes the picture in the manual: the demo's panel, just after an airport was renamed.
import { fileURLToPath } from 'node:url'
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer } from '../../../apps/demo/test/explorer.js'
import { Panel } from './support/panel.js'
import { serveSource } from './support/serve.js'

const path = fileURLToPath(new URL('../../../docs/devtools.png', import.meta.url))
// In development, where nothing is minified.
const server = await serveSource(fileURLToPath(new URL('../../../apps/demo', import.meta.url)))
const browser = await launchChromium('--disable-lcd-text')
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 }, reducedMotion: 'reduce' })
  page.setDefaultTimeout(120_000)
  await page.goto(server.address)
  const app = await new Explorer(page).ready()
  await app.button('Open the devtools').click()
  const panel = new Panel(page)
  await panel.root.waitFor()
  for (const name of ['Show late flights', 'Show all delays again', 'Refetch', 'Rename'])
    await app.press(name)
  await panel.wakes('component').filter({ hasText: 'Row' }).waitFor()
  await page.mouse.move(0, 0)
  await panel.root.screenshot({ path })
  console.log(`Wrote ${path}`)
} finally {
  await browser.close()
  await server.close()
}
