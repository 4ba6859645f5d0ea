import { violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { DEFAULT_ORIGINS, countText, leaving } from './flights.js'
import { useApp } from './session.js'

const open = useApp()
const FLIGHTS = /flights-20k/
const AIRPORTS = /airports.*csv/
// Chromium itself logs each request that fails.
const allow = /^Failed to load resource/
const defaultCounts = Array(4).fill(countText(leaving(...DEFAULT_ORIGINS)))

test('the page says that it is loading, and its actions wait', async () => {
  let release
  const released = new Promise((resolve) => (release = resolve))
  const prepare = (page) => page.route(FLIGHTS, (route) => released.then(() => route.continue()))
  const app = await open({ prepare, wait: false })

  expect(await app.page.getByRole('status').textContent()).toBe('Loading the flights…')
  expect(await app.button('Refetch').isDisabled()).toBe(true)
  expect(await violationsOn(app.page)).toEqual([])
  release()
  await app.ready()
  expect(await app.page.getByRole('status').count()).toBe(0)
})

test.each([
  ['status 503', FLIGHTS, (route) => route.fulfill({ status: 503 })],
  ['could not be reached', AIRPORTS, (route) => route.abort()],
  ['something other than flights', FLIGHTS, (route) => route.fulfill({ json: [{ date: 1 }] })],
  [
    'something other than flights and airports',
    AIRPORTS,
    (route) => route.fulfill({ body: '<!doctype html>' }),
  ],
])('a failed load says "%s", and can be tried again', async (message, file, fail) => {
  const app = await open({ prepare: (page) => page.route(file, fail, { times: 1 }), allow, wait: false })
  const alert = await app.page.getByRole('alert').textContent()
  expect(alert).toContain('The flights did not load.')
  expect(alert).toContain(message)

  await app.button('Try again').click()
  await app.ready()
  expect(await app.counts()).toEqual(defaultCounts)
  expect(await app.page.getByRole('alert').count()).toBe(0)
})

test('a failed refetch keeps the flights', async () => {
  const app = await open({ allow })
  await app.page.route(FLIGHTS, (route) => route.fulfill({ status: 500 }), { times: 1 })
  await app.button('Refetch').click()
  expect(await app.page.getByRole('alert').textContent()).toContain('The refetch failed')
  expect(await app.counts()).toEqual(defaultCounts)
  expect((await app.press('Try again')).value.rows).toBe(8)
})
