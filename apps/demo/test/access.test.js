import { violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { FRAMEWORKS } from './explorer.js'
import { useApp } from './session.js'

const open = useApp()

test.each([
  ['light', (brightness) => brightness > 200],
  ['dark', (brightness) => brightness < 50],
])('axe finds nothing in the %s theme', async (colorScheme, suitsTheme) => {
  // The damaged link puts a notice on the page, and the actions add highlights and a duplicate key.
  const app = await open({ colorScheme, reducedMotion: 'reduce', search: '?q=damaged' })
  const background = await app.page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  expect(Number(background.match(/\d+/)[0])).toSatisfy(suitsTheme)

  await app.press('Reorder the airports')
  await app.press('Refetch')
  expect(await violationsOn(app.page)).toEqual([])
  await app.show('reference')
  expect(await violationsOn(app.page)).toEqual([])

  await app.show('value')
  await app.slide('React', 'Distance from', 8)
  await app.slide('React', 'Delay from', 9)
  await app.pane('Vue').locator('.empty').waitFor()
  expect(await violationsOn(app.page)).toEqual([])
})

test('the keyboard alone works every kind of control', async () => {
  const app = await open()
  const { keyboard } = app.page
  const hasFocus = (control) => control.evaluate((element) => element.matches(':focus-visible'))
  const press = (key) => app.act(() => keyboard.press(key))
  async function tabTo(control) {
    for (let presses = 0; presses < 30; presses++) {
      await keyboard.press('Tab')
      if (await hasFocus(control)) return
    }
    throw new Error(`Tab did not reach ${String(control)}`)
  }

  await tabTo(app.button('Refetch'))
  expect((await press('Enter')).value.rows).toBe(8)
  expect(await hasFocus(app.button('Refetch'))).toBe(true)

  await tabTo(app.page.getByLabel('New name'))
  await keyboard.type('Typed')
  await press('Enter')
  await app.pane('Vue').getByText('Typed').first().waitFor()

  await tabTo(app.page.getByRole('radio', { name: 'By value' }))
  await keyboard.press('ArrowLeft')
  await app.pane('React', 'reference').waitFor()
  await keyboard.press('ArrowRight')
  await app.pane('React').waitFor()

  for (const framework of FRAMEWORKS) {
    const pane = app.pane(framework)
    await tabTo(pane.getByRole('button', { name: framework === 'React' ? 'DEN' : 'LAS' }))
    await press('Space')
    await tabTo(pane.getByRole('slider', { name: 'Delay from' }))
    await press('ArrowRight')
    await tabTo(pane.getByLabel('Sort'))
    await press('ArrowDown')
    await tabTo(pane.getByRole('group', { name: 'Flights' }))
  }
  expect((await app.cache()).keys[0]).toMatch(/^ORD DFW ATL DEN LAS +−15 to \+600 min, routes, longest/)
})

test.each(FRAMEWORKS)(
  "a slider's thumbs can be dragged in %s, but not past each other",
  async (framework) => {
    const app = await open()
    const { mouse } = app.page
    const [from, to] = ['Delay from', 'Delay to'].map((name) =>
      app.pane(framework).getByRole('slider', { name }),
    )
    const { x, y, width, height } = await from.boundingBox()
    await mouse.move(x + 8, y + height / 2)
    await mouse.down()
    await app.act(() => mouse.move(x + width / 2, y + height / 2))
    await mouse.up()
    expect(await from.getAttribute('aria-valuetext')).toBe('+30 min')

    await to.press('Home')
    expect(await to.inputValue()).toBe('10')
  },
)

test.each([320, 390])('at %i pixels wide, everything fits and works', async (width) => {
  const app = await open({ viewport: { width, height: 800 }, hasTouch: true, reducedMotion: 'reduce' })
  expect((await app.act(() => app.button('Refetch').tap())).value.rows).toBe(8)
  await app.act(() => app.pane('Vue').getByRole('button', { name: 'LAX' }).tap())

  const outside = await app.page
    .locator('button, input, select, section, svg, td, th')
    .evaluateAll((elements) =>
      elements
        .filter((element) => element.getBoundingClientRect().right > innerWidth)
        .map((element) => element.outerHTML),
    )
  expect(outside).toEqual([])
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  const [react, vue] = await Promise.all(FRAMEWORKS.map((framework) => app.pane(framework).boundingBox()))
  expect(vue.y).toBeGreaterThan(react.y + react.height)
  expect(await violationsOn(app.page)).toEqual([])
})

test('on a wide screen, the panes stand side by side, and the data is credited', async () => {
  const app = await open()
  const [react, vue] = await Promise.all(FRAMEWORKS.map((framework) => app.pane(framework).boundingBox()))
  expect(vue.y).toBe(react.y)
  expect(vue.x).toBeGreaterThan(react.x + react.width)
  expect(await app.page.locator('footer a').allTextContents()).toEqual([
    'U.S. Bureau of Transportation Statistics',
    'Federal Aviation Administration',
    'vega-datasets',
  ])
})
