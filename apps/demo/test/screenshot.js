// Retakes the picture in the repository's README: the page just after a refetch.
import { fileURLToPath } from 'node:url'
import { launchChromium } from '@selfsame/test-support/browser'
import { serve } from './serve.js'

const path = fileURLToPath(new URL('../../../docs/demo.png', import.meta.url))
const server = await serve()
const browser = await launchChromium('--disable-lcd-text')
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' })
  await page.goto(server.address)
  const actions = ['Reorder the airports', 'Show late flights', 'Show all delays again', 'Refetch']
  for (const [position, name] of actions.entries()) {
    await page.getByRole('button', { name }).click()
    await page.getByText(`Action ${position + 1}`).waitFor()
  }
  await page.mouse.move(0, 0)
  await page.screenshot({ path, fullPage: true })
  console.log(`Wrote ${path}`)
} finally {
  await browser.close()
  await server.close()
}
