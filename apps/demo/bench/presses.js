// What the board shows for each press, as medians over fresh pages. The README gives the method.
// Usage: node bench/presses.js [small | large] [pages]
import { launchChromium } from '@selfsame/test-support/browser'
import { Explorer, SIDES } from '../test/explorer.js'
import { serve } from '../test/serve.js'

const SIZES = {
  small: { title: '20,000 flights', pages: 10 },
  large: { title: '200,000 flights', pages: 4 },
}

const press = (name) => (app) => app.press(name)

/** `target` is the ratio of by value to by reference that a press should stay under. */
const PRESSES = [
  { name: 'Refetch', target: 1, act: press('Refetch') },
  { name: 'Repeated query: reorder', target: 1, act: press('Reorder the airports') },
  { name: 'New query: late flights', target: 1.5, act: press('Show late flights') },
  { name: 'Repeated query: all delays', target: 1, act: press('Show all delays again') },
  { name: 'New query: add LAX', target: 1.5, act: (app) => app.toggle('React', 'LAX') },
  { name: 'Second refetch', target: 1, act: press('Refetch') },
]

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** The milliseconds of each press, in a page of its own. */
async function visit(browser, address, size, isShifted) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' })
  page.setDefaultTimeout(120_000)
  await page.goto(address)
  const app = await new Explorer(page).ready()
  if (size === 'large') await app.loadLarge()
  // The sides take turns to go first, so one more action gives every press the other order.
  if (isShifted) await app.press('Rename')
  const times = []
  for (const { act } of PRESSES) {
    await app.pause()
    await act(app)
    times.push({ ...(await app.milliseconds()), first: await app.first() })
  }
  await page.close()
  return times
}

/** Each order has its own medians, and a side's figure is the mean of its two. */
function rowFor({ name, target }, times) {
  const [referenceFirst, valueFirst] = SIDES.map((first) => {
    const inOrder = times.filter((time) => time.first === first)
    return Object.fromEntries(SIDES.map((side) => [side, median(inOrder.map((time) => time[side]))]))
  })
  const [reference, value] = SIDES.map((side) => (referenceFirst[side] + valueFirst[side]) / 2)
  const ratioOf = (time) => Number((time.value / time.reference).toFixed(2))
  const row = {
    'reference ms': reference,
    'value ms': value,
    ratio: ratioOf({ reference, value }),
    target,
    met: value < target * reference,
    'if value first': ratioOf(valueFirst),
    'if second': ratioOf(referenceFirst),
  }
  return [name, row]
}

const [only, count] = process.argv.slice(2)
if ((only && !Object.hasOwn(SIZES, only)) || (count && !(Number(count) >= 2)))
  throw new Error('Usage: node bench/presses.js [small | large] [pages, at least 2]')

const server = await serve()
const browser = await launchChromium()
try {
  for (const size of only ? [only] : Object.keys(SIZES)) {
    const pages = Number(count ?? SIZES[size].pages)
    const visits = []
    for (let page = 0; page < pages; page++) visits.push(await visit(browser, server.address, size, page % 2))
    console.log(`${SIZES[size].title}, Chromium ${browser.version()}, medians of ${pages} pages`)
    const timesOf = (position) => visits.map((times) => times[position])
    console.table(Object.fromEntries(PRESSES.map((each, position) => rowFor(each, timesOf(position)))))
  }
} finally {
  await browser.close()
  await server.close()
}
