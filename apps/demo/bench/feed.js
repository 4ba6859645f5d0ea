// What a frame of the feed costs each side, at 200,000 flights. The README gives the method.
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer } from '../test/explorer.js'
import { serve } from '../test/serve.js'

const WARM_UP_MS = 1000
const MEASURED_MS = 4000

async function runFeed(app, side, milliseconds) {
  await app.show(side)
  await app.button('Start the simulated feed').click()
  await app.page.waitForTimeout(milliseconds)
  await app.button('Stop the simulated feed').click()
  await app.button('Start the simulated feed').waitFor()
  return Number(await app.page.locator(`[data-cost=${side}] b`).textContent())
}

const server = await serve()
const browser = await launchChromium()
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1200 } })
  await page.goto(server.address)
  const app = await new Explorer(page).ready()
  await app.loadLarge()

  console.log(`Chromium ${browser.version()}. Targets: by value under 8 ms a frame, and 20 times less.`)
  for (const { view, dropped } of [
    { view: 'Three airports', dropped: [] },
    { view: 'Every airport', dropped: ['ORD', 'DFW', 'ATL'] },
  ]) {
    for (const code of dropped) await app.toggle('React', code)
    const cost = {}
    for (const side of ['reference', 'value']) {
      await runFeed(app, side, WARM_UP_MS)
      cost[side] = await runFeed(app, side, MEASURED_MS)
    }
    const ratio = (cost.reference / cost.value).toFixed(1)
    console.log(`${view}: by value ${cost.value} ms, by reference ${cost.reference} ms, ratio ${ratio}`)
  }
} finally {
  await browser.close()
  await server.close()
}
