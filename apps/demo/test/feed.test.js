import { violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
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

test('200,000 flights load with progress, follow the feed, and give way to the 20,000 again', async () => {
  const app = await open({ reducedMotion: 'reduce' })
  await app.press('Show late flights')
  const before = await app.counts()
  await app.button('Load 200,000 flights').click()
  await app.page.getByRole('progressbar').waitFor()
  await app.page.getByRole('progressbar').waitFor({ state: 'detached' })
  await checkFeed(app, await largeFlights())
  expect(await app.page.evaluate(() => localStorage.length)).toBe(0)
  expect(await violationsOn(app.page)).toEqual([])
  await app.button('Back to 20,000 flights').click()
  await expect.poll(() => app.counts()).toEqual(before)

  // The feed left no steps to undo, and the first view is still in the cache.
  expect((await app.press('Undo')).value.computations).toBe(0)
  expect(await app.button('Undo').isDisabled()).toBe(true)
})
