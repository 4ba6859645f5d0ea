import { violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { rowsIn } from './explorer.js'
import { DEFAULT_ORIGINS, countText, delayText, largeFlights, meanDelay } from './flights.js'
import { useApp } from './session.js'

const open = useApp()

/** Runs the feed on each side in turn, and checks every pane against a replay of its changes. */
async function checkFeed(app, original) {
  const changes = async () => Number((await app.page.getByRole('timer').textContent()).replaceAll(',', ''))
  await app.button('Start the simulated feed').click()
  for (const side of ['reference', 'value']) {
    await app.show(side)
    await expect.poll(changes).toBeGreaterThan((await changes()) + 400)
  }
  await app.button('Stop the simulated feed').click()
  await app.button('Start the simulated feed').waitFor()

  const replayed = original.map((flight) => ({ ...flight }))
  const count = await changes()
  for (let change = 0; change < count; change++)
    replayed[(change * 7919) % replayed.length].delay += (change % 21) - 10 || 1
  const rows = replayed.filter(
    ({ origin, delay }) => DEFAULT_ORIGINS.includes(origin) && delay >= 15 && delay <= 600,
  )
  expect(await app.fromEveryPane((pane) => pane.locator('header p').textContent())).toEqual(
    Array(4).fill(`${countText(rows)}, mean delay ${delayText(meanDelay(rows))} min`),
  )

  const bins = Array(19).fill(0)
  for (const { delay } of rows) bins[Math.floor((Math.min(delay, 120) + 60) / 10)]++
  const heightsIn = (pane) =>
    pane
      .locator('svg')
      .first()
      .locator('rect')
      .evaluateAll((bars) => bars.map((bar) => Number(bar.getAttribute('height'))))
  const shares = (values) => values.map((value) => value / Math.max(...values))
  for (const heights of await app.fromEveryPane(heightsIn)) {
    expect(shares(heights)).toEqual(shares(bins).map((share) => expect.closeTo(share, 6)))
  }
}

/** Checks that the page counts the flights that `load` brings, in frames that are drawn while it lasts. */
async function checkProgress(app, load) {
  const watcher = await app.page.evaluateHandle(() => {
    const state = { counts: new Set(), isOn: true }
    requestAnimationFrame(function look() {
      const bar = document.querySelector('progress[value]')
      if (bar) state.counts.add(`${bar.value}: ${bar.parentElement.textContent}`)
      if (state.isOn) requestAnimationFrame(look)
    })
    return state
  })
  const result = await load()
  const shown = await watcher.evaluate((state) => [...Object.assign(state, { isOn: false }).counts])
  const counts = shown.map((text) => Number.parseInt(text))
  expect(counts.filter((count) => count < 200_000).length).toBeGreaterThan(1)
  expect(counts).toEqual(counts.toSorted((a, b) => a - b))
  expect(shown).toEqual(
    counts.map((count) => `${count}: ${count.toLocaleString('en-US')} of 200,000 flights`),
  )
  return result
}

/** A refetch that fails changes nothing. The next keeps the feed's changes, and brings one new flight. */
async function checkRefetch(app) {
  await app.press('Show all delays again')
  const before = await app.counts()
  await app.page.route(/flights-3m/, (route) => route.fulfill({ status: 500 }), { times: 1 })
  await app.button('Refetch').click()
  expect(await app.page.getByRole('alert').textContent()).toContain('The refetch failed')
  expect(await app.counts()).toEqual(before)

  const cost = await checkProgress(app, () => app.press('Try again'))
  expect(cost).toMatchObject({ reference: { computations: 1 }, value: { computations: 0, rows: 8 } })
  const length = Number.parseInt(before[0].replaceAll(',', '')) + 1
  expect(await app.counts()).toEqual(Array(4).fill(countText({ length })))
  const contentIn = async (pane) => (await rowsIn(pane)).map((row) => ({ ...row, rendered: undefined }))
  const [first, ...others] = await app.fromEveryPane(contentIn)
  expect(others).toEqual([first, first, first])
  await app.press('Undo')
}

test('200,000 flights load with progress, follow the feed, refetch, and give way to the 20,000 again', async () => {
  const app = await open({ reducedMotion: 'reduce', allow: /^Failed to load resource/ })
  await app.press('Show late flights')
  const before = await app.counts()
  await checkProgress(app, () => app.loadLarge())
  await checkFeed(app, await largeFlights())
  await checkRefetch(app)
  expect(await app.page.evaluate(() => localStorage.length)).toBe(0)
  expect(await violationsOn(app.page)).toEqual([])
  await app.button('Back to 20,000 flights').click()
  await expect.poll(() => app.counts()).toEqual(before)

  // The feed left no steps to undo, and the first view is still in the cache.
  expect((await app.press('Undo')).value.computations).toBe(0)
  expect(await app.button('Undo').isDisabled()).toBe(true)
})
