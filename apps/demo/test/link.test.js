import { createCodec, stringify } from '@selfsame/codec'
import { record } from '@selfsame/records'
import { expect, test } from 'vitest'
import { rowsIn } from './explorer.js'
import { DEFAULT_ORIGINS, countText, leaving } from './flights.js'
import { useApp } from './session.js'

const open = useApp()
const searchOf = (app) => app.page.evaluate(() => location.search)
const searchWith = (q) => `?${new URLSearchParams({ q })}`

// The app's record without its schemas, to write links that the app would not.
const FIELDS = {
  origins: new Set(['LAX']),
  delay: [-60, 600],
  distance: [0, 5000],
  grouping: 'route',
  sort: 'date',
}
const Query = record('Query', Object.keys(FIELDS))
const textOf = (patch) => createCodec({ types: [Query] }).stringify(new Query({ ...FIELDS, ...patch }))

test('the address follows the query, and opens the same view', async () => {
  const app = await open()
  expect(await searchOf(app)).toBe('')
  await app.toggle('React', 'LAS')
  await app.slide('Vue', 'Delay to', 6)
  await app.slide('Vue', 'Distance from', 1)
  await app.choose('Vue', 'Rank', 'Origins')
  await app.choose('React', 'Sort', 'Longest')

  const copy = await open({ search: await searchOf(app) })
  expect(await copy.pane('Vue').ariaSnapshot()).toBe(await app.pane('Vue').ariaSnapshot())
  expect(await copy.counts()).toEqual(await app.counts())
  expect(await copy.page.getByRole('alert').count()).toBe(0)

  for (let step = 0; step < 5; step++) await app.press('Undo')
  expect(await searchOf(app)).toBe('')
})

test('a link can pick an airport that has no button of its own', async () => {
  const app = await open({ search: searchWith(textOf({ origins: new Set(['SEA']) })) })
  expect(await app.counts()).toEqual(Array(4).fill(countText(leaving('SEA'))))
  expect((await rowsIn(app.pane('Vue')))[0].origin).toBe('SEA')
  await app.toggle('Vue', 'SEA')
  expect(await app.counts()).toEqual(Array(4).fill('20,000 flights'))
})

test.each([
  ['is cut short', searchWith(textOf({}).slice(0, -9))],
  ['has broken escapes', '?q=%E0%A4%A'],
  ['holds something else', searchWith(stringify({ page: 1 }))],
  ['names an unknown sort', searchWith(textOf({ sort: 'price' }))],
  ['has a range the wrong way round', searchWith(textOf({ delay: [60, 0] }))],
  ['has markup for an airport', searchWith(textOf({ origins: new Set(['<img src=x>']) }))],
])('a link that %s gives a message and the default view', async (_, search) => {
  const app = await open({ search })
  expect(await app.page.getByRole('alert').textContent()).toContain('This link is damaged')
  expect(await app.counts()).toEqual(Array(4).fill(countText(leaving(...DEFAULT_ORIGINS))))
  expect(await searchOf(app)).toBe('')
  await app.button('Dismiss').click()
  await app.page.getByRole('alert').waitFor({ state: 'detached' })
})

test('markup in a damaged link stays text', async () => {
  const app = await open({ search: searchWith('<img src=x>') })
  expect(await app.page.getByRole('alert').textContent()).toContain('<img src=x>')
  expect(await app.page.locator('main img').count()).toBe(0)
})
