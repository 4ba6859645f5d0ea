// What the open panel costs on the demo's feed, at 200,000 flights. Script time is all of the page's, collection of
// garbage included: the main thread's processor time, times the share of scripts in a sampled profile. Chromium's
// own count of it leaves out promise callbacks. Memory is the heap after a collection. The argument `time` or
// `memory` measures only that.
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer } from '../../../apps/demo/test/explorer.js'
import { serve } from '../../../apps/demo/test/serve.js'
import { Panel } from '../test/support/panel.js'

const MEASURED_MS = 4000
const MEMORY_SAMPLES = 10
const MEMORY_GAP_MS = 5000
const only = process.argv[2]

async function countFrames(milliseconds) {
  let frames = 0
  for (const end = performance.now() + milliseconds; performance.now() < end; frames++)
    await new Promise(requestAnimationFrame)
  return frames
}

/** The part of a profile's busy time that is not the browser's own work, such as layout and painting. */
function shareOfScripts({ nodes, samples }) {
  const names = new Map(nodes.map(({ id, callFrame }) => [id, callFrame.functionName]))
  const busy = samples.filter((id) => names.get(id) !== '(idle)')
  return busy.filter((id) => names.get(id) !== '(program)').length / busy.length
}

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
  await chromium.send('Profiler.enable')
  await chromium.send('Performance.enable', { timeDomain: 'threadTicks' })
  async function busyMilliseconds() {
    const { metrics } = await chromium.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  }
  async function report(label) {
    if (only === 'memory') return
    await chromium.send('Profiler.start')
    const start = await busyMilliseconds()
    const frames = await page.evaluate(countFrames, MEASURED_MS)
    const all = ((await busyMilliseconds()) - start) / frames
    const script = all * shareOfScripts((await chromium.send('Profiler.stop')).profile)
    console.log(
      `${label}: script ${script.toFixed(1)} ms a frame, of ${all.toFixed(1)} ms in all, in ${frames} frames`,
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

  async function reportHeap(label) {
    if (only === 'time') return
    const heaps = []
    while (heaps.length < MEMORY_SAMPLES) {
      await page.waitForTimeout(MEMORY_GAP_MS)
      await chromium.send('HeapProfiler.collectGarbage')
      heaps.push(((await chromium.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1))
    }
    console.log(`${label}: heap in MB, every ${MEMORY_GAP_MS / 1000} s: ${heaps.join(', ')}`)
  }
  await panel.show('Timeline')
  await reportHeap('Open')
  // The demo itself keeps each flight that the feed has changed.
  await app.button('Close the devtools').click()
  await reportHeap('Closed')
} finally {
  await browser.close()
  await server.close()
}
