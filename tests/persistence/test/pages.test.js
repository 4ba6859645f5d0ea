import { renderToString } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { renderToString as renderVue } from 'vue/server-renderer'
import { expectSoon, servePage } from './support/site.js'
import { reactApp, vueApp } from './support/themes.js'

/* global app */

const site = servePage('page.js')

const start = (page, storage, options) => page.evaluate((args) => app.start(...args), [storage, options])

async function open(storage, options) {
  const page = await site.open()
  if (storage) await start(page, storage, options)
  return page
}

test.each([
  ['localStorage', 'local'],
  ['IndexedDB, through idb-keyval,', 'indexed'],
])('%s keeps a map of dates across a reload', async (_, storage) => {
  const page = await open(storage)
  await page.evaluate(() => {
    app.store.at('seats', [1, 'A']).set(new Date(5))
    return app.saved.flush()
  })
  await page.reload()
  await start(page, storage)
  expect(await page.evaluate(() => [app.store.get().seats.get([1, 'A']).getTime(), app.errors])).toEqual([
    5,
    [],
  ])
})

test('a write made while IndexedDB loads is kept on top', async () => {
  const page = await open('indexed')
  await page.evaluate(() => [app.store.at('title').set('stored'), app.saved.flush()][1])
  await page.reload()
  const state = await page.evaluate(async () => {
    const started = app.start('indexed')
    app.store.at('count').set(1)
    await started
    return app.store.get()
  })
  expect(state).toMatchObject({ title: 'stored', count: 1 })
})

describe('a write just before the page goes is saved', () => {
  // With its timers stopped, only the page's going can cause the save.
  const stopTimers = (page) => page.evaluate(() => void (globalThis.setTimeout = () => 0))

  test('when it is closed', async () => {
    const [page, other] = [await open('local'), await open('local')]
    await stopTimers(page)
    await page.evaluate(() => app.store.at('title').set('last words'))
    expect(await page.evaluate(() => localStorage.getItem('board'))).toBe(null)
    await page.close({ runBeforeUnload: true })
    await expectSoon(other, () => app.store.get().title).toBe('last words')
  })

  test("when it is reloaded, even from the application's own pagehide listener", async () => {
    const page = await open('local')
    await stopTimers(page)
    await page.evaluate(() => {
      app.store.at('title').set('last words')
      for (const type of ['pagehide', 'visibilitychange']) {
        addEventListener(type, () => app.store.update((draft) => void draft.count++))
      }
    })
    await page.reload()
    await start(page, 'local')
    expect(await page.evaluate(() => app.store.get())).toMatchObject({ title: 'last words', count: 2 })
  })
})

describe('two pages', () => {
  test('follow each other, keep their references, and do not echo', async () => {
    const [left, right] = [await open('local'), await open('local')]
    const rows = await right.evaluateHandle(() => app.store.get().rows)
    await left.evaluate(() => app.store.at('title').set('from the left'))
    await expectSoon(right, () => app.store.get().title).toBe('from the left')
    // An equal text would cause no event, so the page's own saves are counted.
    const saves = await right.evaluate(async () => {
      let count = 0
      const { setItem } = Object.getOwnPropertyDescriptors(Storage.prototype)
      Storage.prototype.setItem = () => count++
      await app.saved.flush()
      Object.defineProperty(Storage.prototype, 'setItem', setItem)
      return count
    })
    await right.evaluate(() => app.store.at('count').set(1))
    await expectSoon(left, () => app.store.get()).toMatchObject({ title: 'from the left', count: 1 })
    expect(await right.evaluate((before) => app.store.get().rows === before, rows)).toBe(true)
    const heard = await Promise.all([left, right].map((page) => page.evaluate(() => app.events)))
    expect([saves, heard]).toEqual([0, [['board'], ['board']]])
  })

  test("keep an unsaved write on top of the other's save", async () => {
    const [left, right] = [await open('local'), await open('local')]
    await right.evaluate(() => {
      globalThis.setTimeout = () => 0
      app.store.at('count').set(1)
    })
    await left.evaluate(() => app.store.at('title').set('from the left'))
    await expectSoon(right, () => app.store.get().title).toBe('from the left')
    await right.evaluate(() => app.saved.flush())
    await expectSoon(left, () => app.store.get()).toMatchObject({ title: 'from the left', count: 1 })
  })

  test('of which one is older leave the newer text alone', async () => {
    const [older, newer] = [await open('local', { version: 1 }), await open('local', { version: 2 })]
    await newer.evaluate(() => app.store.at('title').set('newer'))
    await expectSoon(older, () => app.errors).toEqual(['newer-format'])
    await older.evaluate(() => app.store.at('title').set('older'))
    await expectSoon(older, () => app.errors).toEqual(['newer-format', 'newer-format'])
    expect(await older.evaluate(() => localStorage.getItem('board'))).toMatch(/version 2\n.*"newer"/)
  })
})

test('a full quota is reported, the last text stays, and the save succeeds once there is room', async () => {
  const page = await open('local')
  const outcome = await page.evaluate(async () => {
    await app.saved.flush()
    const before = localStorage.getItem('board')
    localStorage.setItem('ballast', 'x'.repeat(5_000_000))
    app.store.at('title').set('y'.repeat(1_000_000))
    const rejection = await app.saved.flush().catch((error) => error.name)
    const isKept = localStorage.getItem('board') === before
    localStorage.removeItem('ballast')
    await app.saved.flush()
    return {
      rejection,
      errors: app.errors,
      isKept,
      isSaved: localStorage.getItem('board').length > 1_000_000,
    }
  })
  expect(outcome).toEqual({
    rejection: 'QuotaExceededError',
    errors: ['QuotaExceededError'],
    isKept: true,
    isSaved: true,
  })
})

describe.each([
  ['React', () => renderToString(reactApp())],
  ['Vue', () => renderVue(vueApp())],
])('%s', (framework, render) => {
  test.each([
    ['hydrates with no mismatch by the recipe', false, 0],
    ['finds a mismatch if the store is loaded before hydration', true, 1],
  ])('%s, and shows the stored state', async (_, isEarly, mismatches) => {
    const html = await render()
    expect(html).toBe('<p>light</p>')
    const page = await open()
    await page.evaluate(() =>
      localStorage.setItem(
        'settings',
        'selfsame-state 1 version 0\n{"selfsame":1,"value":[{"theme":1},"dark"]}\nend',
      ),
    )
    const complaints = await page.evaluateHandle((args) => app.hydrate(...args), [framework, html, isEarly])
    await expectSoon(page, () => document.body.innerText.trim()).toBe('dark')
    expect(await complaints.jsonValue()).toHaveLength(mismatches)
  })
})

test('a write made while <Activity> hides the tree that persists is kept', async () => {
  const page = await open()
  for (const [mode, effect] of [
    ['visible', 'start'],
    ['hidden', 'stop'],
    ['visible', 'start'],
  ]) {
    await page.evaluate((next) => app.activity.show(next), mode)
    await expectSoon(page, () => app.activity.effects.at(-1)).toBe(effect)
    await page.evaluate((item) => app.activity.store.update((list) => void list.push(item)), mode)
  }
  await page.reload()
  await page.evaluate(() => app.activity.show('visible'))
  await expectSoon(page, () => app.activity.store.get()).toEqual(['visible', 'hidden', 'visible'])
})
