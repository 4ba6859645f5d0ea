import { violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { rowsIn } from './explorer.js'
import { DEFAULT_ORIGINS, countText, leaving } from './flights.js'
import { useApp } from './session.js'

const open = useApp()
const countsOf = (...codes) => Array(4).fill(countText(leaving(...DEFAULT_ORIGINS, ...codes)))

test('an airport is found by its name or its code, and picking it can be undone', async () => {
  const app = await open({ reducedMotion: 'reduce' })
  const box = app.page.getByRole('searchbox')
  await box.fill('tacoma')
  expect(await violationsOn(app.page)).toEqual([])
  await app.press('SEA Seattle-Tacoma Intl')
  await box.fill('san')
  await app.act(() => box.press('Enter'))
  expect(await app.counts()).toEqual(countsOf('SEA', 'SAN'))
  await app.press('Undo')
  expect(await app.counts()).toEqual(countsOf('SEA'))

  await box.fill('zzz')
  expect(await app.page.getByRole('search').textContent()).toBe('No airport with flights matches.')
})

test('a new name survives a reload as text, and damaged names give a message', async () => {
  const app = await open()
  const name = '<img src=x> "Orchard"'
  await app.rename('ORD', name)
  await app.page.reload()
  await app.ready()
  for (const rows of await app.fromEveryPane(rowsIn)) expect(rows.map((row) => row.from)).toContain(name)
  expect(await app.page.locator('main img').count()).toBe(0)

  await app.page.evaluate(() => localStorage.setItem('flight-explorer.names', '{'))
  await app.page.reload()
  await app.ready()
  expect(await app.page.getByRole('alert').textContent()).toContain('names could not be loaded')
  expect(await app.counts()).toEqual(countsOf())
})
