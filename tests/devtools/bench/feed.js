// What the open panel costs on the demo's feed, at 200,000 flights. Script time is all of the page's, by Chromium's
// own count, divided by the frames drawn. Memory is the heap after a collection.
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer } from '../../../apps/demo/test/explorer.js'
import { serve } from '../../../apps/demo/test/serve.js'
import { Panel } from '../test/support/panel.js'

const MEASURED_MS = 4000
const MEMORY_SAMPLES = 6

const server = await serve()
const browser = await launchChromium()
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 1200 } })
  page.setDefaultTimeout(120_000)
  await page.goto(server.address)
  const app = await new Explorer(page).ready()
  await app.button('Load 200,000 flights').click()
  await page.getByRole('progressbar').waitFor()
  await page.getByRole('progressbar').waitFor({ state: 'detached' })
  await app.button('Start the simulated feed').click()

  const chromium = await page.context().newCDPSession(page)
  await chromium.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function metric(name) {
    const { metrics } = await chromium.send('Performance.getMetrics')
    return metrics.find((each) => each.name === name).value
  }
  async function countFrames(milliseconds) {
    let frames = 0
    for (const end = performance.now() + milliseconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame)
    return frames
  }
  async function report(label) {
    await page.waitForTimeout(1000)
    const [script, all] = [await metric('ScriptDuration'), await metric('TaskDuration')]
    const frames = await page.evaluate(countFrames, MEASURED_MS)
    const since = async (name, start) => ((((await metric(name)) - start) * 1000) / frames).toFixed(1)
    console.log(
      `${label}: script ${await since('ScriptDuration', script)} ms a frame, all work ${await since('TaskDuration', all)} ms, ${frames} frames`,
    )
  }

  console.log(
    `Chromium ${browser.version()}. Targets: script under 16 ms a frame, and memory that levels off.`,
  )
  await report('Closed')
  await app.button('Open the devtools').click()
  const panel = new Panel(page)
  await panel.writers.first().waitFor()
  await panel.entries.nth(199).waitFor()
  await report('Timeline')
  await panel.show('State')
  await panel.expand('flights', '[190,000 … 199,999]', '[199,900 … 199,999]')
  await report('State, at the last rows')
  await panel.search('no such text')
  await report('State, searching')

  await panel.show('Timeline')
  const heaps = []
  while (heaps.length < MEMORY_SAMPLES) {
    await page.waitForTimeout(MEASURED_MS)
    await chromium.send('HeapProfiler.collectGarbage')
    heaps.push(((await metric('JSHeapUsedSize')) / 1e6).toFixed(1))
  }
  console.log(`Heap in MB, every ${MEASURED_MS / 1000} s: ${heaps.join(', ')}`)
} finally {
  await browser.close()
  await server.close()
}
