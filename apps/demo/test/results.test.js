import { expect, test } from 'vitest'
import { FRAMEWORKS, rowsIn } from './explorer.js'
import { DEFAULT_ORIGINS, countText, delayText, flights, leaving, meanDelay } from './flights.js'
import { useApp } from './session.js'

const open = useApp()
const inEveryPane = (value) => [value, value, value, value]
const chart = (position) => (pane) => pane.locator('svg').nth(position).getAttribute('aria-label')

function rankingOf(rows, nameOf) {
  const groups = {}
  for (const row of rows) (groups[nameOf(row)] ??= []).push(row)
  return Object.entries(groups)
    .sort(([a, left], [b, right]) => right.length - left.length || (a < b ? -1 : 1))
    .slice(0, 6)
    .map(([name, group]) => `${name}: ${countText(group)}, mean ${delayText(meanDelay(group))} min`)
    .join('; ')
}

test('every pane shows what a plain computation gives', async () => {
  const app = await open()
  await app.toggle('React', 'LAX')
  await app.slide('Vue', 'Delay from', 2)
  await app.slide('React', 'Distance to', 4)
  const rows = leaving(...DEFAULT_ORIGINS, 'LAX').filter((row) => row.delay >= -15 && row.distance <= 1000)

  expect(await app.fromEveryPane((pane) => pane.locator('header p').textContent())).toEqual(
    inEveryPane(`${countText(rows)}, mean delay ${delayText(meanDelay(rows))} min`),
  )

  const bins = []
  for (let from = -20; from <= 120; from += 10) {
    const bin = rows.filter(({ delay }) => delay >= from && (delay < from + 10 || from === 120))
    bins.push(`From ${delayText(from)} min: ${countText(bin)}`)
  }
  expect(await app.fromEveryPane(chart(0))).toEqual(inEveryPane(bins.join('; ')))

  expect(await app.fromEveryPane(chart(1))).toEqual(
    inEveryPane(rankingOf(rows, (row) => `${row.origin}–${row.destination}`)),
  )
  await app.choose('Vue', 'Rank', 'Destinations')
  expect(await app.fromEveryPane(chart(1))).toEqual(inEveryPane(rankingOf(rows, (row) => row.destination)))

  await app.choose('React', 'Sort', 'Most delayed')
  const worst = rows.map((row) => row.delay).sort((a, b) => b - a)
  for (const shown of await app.fromEveryPane(rowsIn)) {
    expect(shown.slice(0, 8).map((row) => row.delay)).toEqual(worst.slice(0, 8).map(delayText))
  }
})

test.each([
  ['React', 'Vue'],
  ['Vue', 'React'],
])('filtering in %s moves the controls in %s, at the cost of one lookup', async (leader, follower) => {
  const app = await open()
  await app.toggle(leader, 'DFW')
  expect(await app.counts()).toEqual(inEveryPane(countText(leaving('ORD', 'ATL'))))
  expect(await app.cache()).toMatchObject({ hits: 0, misses: 2 })

  await app.slide(leader, 'Distance from', 2)
  await app.choose(leader, 'Sort', 'Longest')
  const pane = app.pane(follower)
  expect(await pane.getByRole('button', { pressed: true }).allInnerTexts()).toEqual(['ATL', 'ORD'])
  expect(await pane.getByRole('slider', { name: 'Distance from' }).inputValue()).toBe('2')
  expect(await pane.getByLabel('Sort').inputValue()).toBe('distance')
})

test.each(FRAMEWORKS)(
  'the %s table holds a few rows of the 20,000, and scrolls to the last',
  async (name) => {
    const app = await open()
    for (const code of DEFAULT_ORIGINS) await app.toggle(name, code)
    expect(await app.counts()).toEqual(inEveryPane('20,000 flights'))

    await app.pane(name).getByRole('group', { name: 'Flights' }).press('End')
    const { date, origin, destination } = flights[0]
    // The hidden side follows, or its counts would be for other rows.
    for (const pane of [app.pane(name), app.pane(name, 'reference')]) {
      await pane.locator('[aria-rowindex="20001"]').waitFor({ state: 'attached' })
      const rows = await rowsIn(pane)
      expect(rows.length).toBeLessThan(20)
      expect(rows.at(-1)).toMatchObject({ time: date.slice(-5), origin, destination })
    }

    // The list now ends far above the place that it was scrolled to.
    await app.toggle(name, 'DEN')
    await app
      .pane(name)
      .locator(`[aria-rowindex="${leaving('DEN').length + 1}"]`)
      .waitFor()
  },
)

test.each(FRAMEWORKS)('%s explains an empty result, and offers a way out', async (name) => {
  const app = await open()
  await app.slide(name, 'Distance from', 8)
  await app.slide(name, 'Delay from', 9)
  expect(await app.fromEveryPane((pane) => pane.locator('.empty p').textContent())).toEqual(
    inEveryPane('No flights match these filters.'),
  )
  await app.press('Refetch')
  await app.act(() => app.pane(name).getByRole('button', { name: 'Clear the filters' }).click())
  expect(await app.counts()).toEqual(inEveryPane('20,001 flights'))
  for (const rows of await app.fromEveryPane(rowsIn)) expect(rows.length).toBeGreaterThanOrEqual(8)
})
