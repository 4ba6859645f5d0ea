import { expect, test } from 'vitest'
import { expectSoon } from './support/site.js'
import { EMPTY, reload, serveTabs, start, stopTimers } from './support/tabs.js'

/* global app */

const STORAGE = 'indexedDbStorage'
const open = serveTabs()
const view = () => app.view()

function fill(count) {
  app.rows.replaceAll(Array.from({ length: count }, (_, id) => ({ id, name: `row ${id}`, at: new Date(id) })))
  return app.flush()
}

test('a write, then an immediate reload, is kept 40 times of 40, and once each', async () => {
  const page = await open(STORAGE)
  for (let count = 1; count <= 40; count++) {
    const reloaded = page.waitForEvent('load')
    await page.evaluate((turn) => {
      const write = (name) => {
        app.store.update((draft) => void draft.log.push(name))
        app.rows.add({ id: `${turn} ${name}` })
      }
      write('first')
      // Every other time, a save is under way when the page goes.
      if (turn % 2) void app.flush()
      write('second')
      location.reload()
    }, count)
    await reloaded
    await start(page, STORAGE)
    expect(await page.evaluate(() => [app.store.get().log.length, app.rows.size, app.errors])).toEqual([
      2 * count,
      2 * count,
      [],
    ])
  }
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
}, 120_000)

test('a write made before the database has opened is kept across an immediate reload', async () => {
  const page = await open(STORAGE)
  await page.evaluate(() => [app.store.at('log').set(['stored']), app.flush()][1])
  await page.reload()
  await page.evaluate((storage) => {
    // A request that is never answered.
    indexedDB.open = () => Object.assign(Object.create(IDBOpenDBRequest.prototype), { addEventListener() {} })
    void app.start(storage)
    app.store.at('log').set(['early'])
  }, STORAGE)
  await reload(page, STORAGE)
  expect(await page.evaluate(() => app.store.get().log)).toEqual(['stored', 'early'])
})

test("a closing tab's last edits of a large registry reach the tabs that stay", async () => {
  const [closing, staying] = [await open(STORAGE), await open(STORAGE)]
  await closing.evaluate(fill, 1000)
  await expectSoon(staying, () => app.rows.size).toBe(1000)
  await stopTimers(closing)
  await closing.evaluate(() => {
    app.rows.update(500, (row) => void (row.name = 'last words'))
    app.rows.delete(0)
  })
  await closing.close({ runBeforeUnload: true })
  await expectSoon(staying, () => [app.rows.size, [...app.rows][499].name]).toEqual([999, 'last words'])
})

test("a registry's save writes only what changed, leaves no spare record, and keeps its order", async () => {
  const [page, other] = [await open(STORAGE), await open(STORAGE)]
  await page.evaluate(fill, 3000)
  await expectSoon(other, () => app.rows.size).toBe(3000)
  const kept = await other.evaluateHandle(() => app.rows.get(1501))

  const newRecordsAfter = (tab, edit) =>
    tab.evaluate(`(async () => {
      const texts = async () => (await app.records()).map(([, text]) => text)
      const before = new Set(await texts())
      ;(${edit.toString()})()
      await app.flush()
      return (await texts()).filter((text) => !before.has(text)).length
    })()`)
  // The list of parts is written too.
  expect(await newRecordsAfter(page, () => app.rows.update(1500, (row) => void (row.name = 'edited')))).toBe(
    2,
  )
  await expectSoon(other, () => app.rows.get(1500).name).toBe('edited')
  expect(await other.evaluate((row) => app.rows.get(1501) === row, kept)).toBe(true)
  expect(await newRecordsAfter(other, () => app.rows.delete(10))).toBe(2)
  await expectSoon(page, () => app.rows.size).toBe(2999)
  expect(await newRecordsAfter(page, () => app.rows.replaceAll([{ id: 'top' }, ...app.rows]))).toBe(2)
  const rotate = () => app.rows.replaceAll([...[...app.rows].slice(2000), ...[...app.rows].slice(0, 2000)])
  expect(await newRecordsAfter(page, rotate)).toBeLessThanOrEqual(3)

  await page.evaluate(async () => {
    for (let id = 0; id < 30; id++) await [app.rows.add({ id: `added ${id}` }), app.flush()][1]
  })
  expect(await page.evaluate(async () => (await app.records()).length)).toBeLessThan(32)
  const expected = await page.evaluate(() => JSON.stringify([...app.rows]))
  await reload(page, STORAGE)
  for (const tab of [page, other]) await expectSoon(tab, () => JSON.stringify([...app.rows])).toBe(expected)
})

test('a registry that has lost a part is reported, and the rest is backed up whole before the next save', async () => {
  const page = await open(STORAGE)
  await page.evaluate(fill, 300)
  await page.evaluate(async () => {
    const [key] = (await app.records()).find(([, text]) => text.includes('"row 150"'))
    await app.removeRecord(key)
  })
  await reload(page, STORAGE)
  expect(await page.evaluate(() => [app.rows.size, app.errors])).toEqual([0, ['invalid-text']])
  await page.evaluate(() => [app.rows.add({ id: 'new' }), app.flush()][1])
  const backup = await page.evaluate(() => app.storages.indexedDbStorage.getItem('rows.backup'))
  expect([backup.includes('row 0'), backup.includes('row 299')]).toEqual([true, true])
})

test('a registry that is refused is backed up as one text, which loads when it is put back', async () => {
  const page = await open(STORAGE)
  await page.evaluate(fill, 300)
  const stored = await page.evaluate(view)
  await reload(page, STORAGE, { version: 1 })
  await page.evaluate(async () => {
    app.rows.add({ id: 'new' })
    await app.flush()
    const storage = app.storages.indexedDbStorage
    await storage.setItem('rows', await storage.getItem('rows.backup'))
  })
  await reload(page, STORAGE)
  expect(await page.evaluate(view)).toEqual(stored)
})

test('an older version is migrated once, and an older tab then leaves it alone', async () => {
  const [older, newer] = [await open(STORAGE), await open()]
  await older.evaluate(fill, 300)
  await newer.evaluate(async (storage) => {
    const migrate = (state) => (Array.isArray(state) ? state.map(({ id }) => ({ id })) : state)
    await app.start(storage, { version: 1, migrate })
    await app.flush()
  }, STORAGE)
  const failure = await older.evaluate(() =>
    [app.rows.delete(0), app.flush()][1].catch((error) => error.code),
  )
  await reload(newer, STORAGE, { version: 1 })
  expect([failure, await newer.evaluate(() => [app.rows.size, app.rows.get(0), app.errors])]).toEqual([
    'newer-format',
    [300, { id: 0 }, []],
  ])
})

test('what the idb-keyval recipe stored in format 1 is taken over, and clear does not bring it back', async () => {
  const page = await open()
  const text = 'selfsame-state 1 version 0\n{"selfsame":1,"value":[[1,3],{"id":2},2,{"id":4},1]}\nend'
  await page.evaluate(
    (rows) => Promise.all([app.keyval.set('rows', rows), app.keyval.set('store', 'not ours')]),
    text,
  )
  await start(page, STORAGE)
  await page.evaluate(() => [app.rows.add({ id: 3 }), app.flush()][1])
  await reload(page, STORAGE)
  expect(
    await page.evaluate(async () => [[...app.rows.keys()], await app.keyval.get('store'), app.errors]),
  ).toEqual([[2, 1, 3], 'not ours', []])
  await page.evaluate(() => app.clear())
  await reload(page, STORAGE)
  expect([await page.evaluate(view), await page.evaluate(() => app.keyval.get('store'))]).toEqual([
    EMPTY,
    'not ours',
  ])
})

test('no database is made but the one that is named, and one that belongs to something else is refused', async () => {
  const page = await open(STORAGE)
  const names = () => indexedDB.databases().then((databases) => databases.map(({ name }) => name))
  expect(await page.evaluate(names)).toEqual(['app'])
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => request.addEventListener('success', resolve))
    await done(indexedDB.deleteDatabase('app'))
    await done(indexedDB.open('app'))
  })
  await reload(page, STORAGE)
  expect(await page.evaluate(() => [...new Set(app.errors)])).toEqual(['invalid-argument'])
})

test("a worker's edit is merged with a page's", async () => {
  const page = await open(STORAGE)
  await stopTimers(page)
  await page.evaluate(() => {
    app.rows.add({ id: 'page' })
    globalThis.worker = new Worker('/page.js', { type: 'module' })
  })
  await expectSoon(page, () => [...app.rows.keys()]).toEqual(['worker', 'page'])
})
