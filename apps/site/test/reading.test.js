import { launchChromium } from '@selfsame/test-support/browser'
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest'

const address = inject('address')
let browser

beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

/** Opens the front page. Whatever then fails, or is asked of another host, is listed in `problems`. */
async function open() {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  const problems = []
  context.on('weberror', (failure) => problems.push(failure.error().message))
  context.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  await context.route(
    (url) => !url.href.startsWith(address),
    (route) => {
      problems.push(`A request for ${route.request().url()}`)
      return route.abort()
    },
  )
  const page = await context.newPage()
  await page.goto(address)
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
  return { context, page, problems }
}

test('the front page shows the idea, and leads to the guide', async () => {
  const { page, problems } = await open()
  expect(await page.locator('pre').innerText()).toContain('store.get().user === before.user')
  await page.getByRole('link', { name: 'Follow the guide' }).click()
  await page.getByRole('heading', { name: '2. Keep state in a store' }).waitFor()
  expect(problems).toEqual([])
})

test.each([
  ['keep rows in a registry', 'guide.html#3-keep-rows-in-a-registry'],
  ['MemoOptions', 'api/memo.html#memooptions'],
])('a search for "%s" leads to %s', async (text, place) => {
  const { page, problems } = await open()
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').pressSequentially(text)
  await page.locator(`.result[href$="${place}"]`).click()
  await page.waitForURL(address + place)
  await page.locator(`[id="${place.split('#')[1]}"]`).waitFor()
  expect(problems).toEqual([])
})

test.each([
  ['Flight explorer', 'tbody tr'],
  ['Diagram editor', '.react-flow__node'],
  ['Task board', 'main button'],
])('the %s runs on the site', async (name, content) => {
  const { context, page, problems } = await open()
  const opening = context.waitForEvent('page')
  await page.locator('.VPHero').getByRole('link', { name }).click()
  await (await opening).locator(content).first().waitFor()
  expect(problems).toEqual([])
})
