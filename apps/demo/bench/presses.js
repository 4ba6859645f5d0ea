// What the board shows for each press, as medians over fresh pages. The README gives the method.
// Usage: node bench/presses.js [small | large] [pages]
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer, SIDES } from '../test/explorer.js'
import { serve } from '../test/serve.js'

const SIZES = {
  small: { title: '20,000 flights', pages: 9 },
  large: { title: '200,000 flights', pages: 3 },
}

/** A visitor does not press at once, and what the last press left for the browser to do is not this one's cost. */
const PAUSE_MS = 300

const press = (name) => (app) => app.press(name)

/** `target` is the ratio of by value to by reference that a press should stay under. */
const PRESSES = [
  { name: 'Refetch', target: 1, act: press('Refetch') },
  { name: 'Repeated query: reorder', target: 1, act: press('Reorder the airports') },
  { name: 'New query: late flights', target: 1.5, act: press('Show late flights') },
  { name: 'Repeated query: all delays', target: 1, act: press('Show all delays again') },
  { name: 'Rename', act: press('Rename') },
  { name: 'New query: add LAX', target: 1.5, act: (app) => app.toggle('React', 'LAX') },
  { name: 'Second refetch', target: 1, act: press('Refetch') },
]

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The milliseconds of each press, in a page of its own. */
async function visit(browser, address, size) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' })
  page.setDefaultTimeout(120_000)
  await page.goto(address)
  const app = await new Explorer(page).ready()
  if (size === 'large') await app.loadLarge()
  const times = []
  for (const { act } of PRESSES) {
    await page.waitForTimeout(PAUSE_MS)
    await act(app)
    times.push(await app.milliseconds())
  }
  await page.close()
  return times
}

function rowFor({ name, target }, times) {
  const [reference, value] = SIDES.map((side) => median(times.map((time) => time[side])))
  const ratio = Number((value / reference).toFixed(2))
  const verdict = target && { target, met: ratio < target }
  return [name, { 'by reference, ms': reference, 'by value, ms': value, ratio, ...verdict }]
}

const [only, count] = process.argv.slice(2)
if ((only && !Object.hasOwn(SIZES, only)) || (count && !/^[1-9]\d*$/.test(count)))
  throw new Error('Usage: node bench/presses.js [small | large] [pages]')

const server = await serve()
const browser = await launchChromium()
try {
  for (const size of only ? [only] : Object.keys(SIZES)) {
    const pages = Number(count ?? SIZES[size].pages)
    const visits = []
    while (visits.length < pages) visits.push(await visit(browser, server.address, size))
    console.log(`${SIZES[size].title}, Chromium ${browser.version()}, medians of ${pages} pages`)
    const timesOf = (position) => visits.map((times) => times[position])
    console.table(Object.fromEntries(PRESSES.map((each, position) => rowFor(each, timesOf(position)))))
  }
} finally {
  await browser.close()
  await server.close()
}
