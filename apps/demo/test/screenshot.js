// Retakes the picture in the repository's README: the page after five presses, of which the last is a refetch that
// the side by value runs first. Of several runs it keeps the one whose ratio of milliseconds is the median.
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer } from './explorer.js'
import { serve } from './serve.js'

const RUNS = 5
const PRESSES = ['Refetch', 'Reorder the airports', 'Show late flights', 'Show all delays again', 'Refetch']

async function run(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1250 }, reducedMotion: 'reduce' })
  await page.goto(address)
  const app = await new Explorer(page).ready()
  for (const name of PRESSES) {
    await app.pause()
    await app.press(name)
  }
  await page.mouse.move(0, 0)
  const { reference, value } = await app.milliseconds()
  const picture = await page.screenshot({ fullPage: true })
  await page.close()
  console.log(`By reference ${reference} ms, by value ${value} ms`)
  return { ratio: value / reference, picture }
}

const path = fileURLToPath(new URL('../../../docs/demo.png', import.meta.url))
const server = await serve()
const browser = await launchChromium('--disable-lcd-text')
try {
  const runs = []
  while (runs.length < RUNS) runs.push(await run(browser, server.address))
  writeFileSync(path, runs.toSorted((a, b) => a.ratio - b.ratio)[RUNS >> 1].picture)
  console.log(`Wrote ${path}`)
} finally {
  await browser.close()
  await server.close()
}
