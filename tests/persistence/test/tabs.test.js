import { describe, expect, test } from 'vitest'
import { expectSoon } from './support/site.js'
import { EMPTY, reload, serveTabs, start, stopTimers } from './support/tabs.js'

/* global app */

const open = serveTabs()
const view = () => app.view()

function edit(name) {
  app.store.update((draft) => {
    draft.fields[name] = true
    draft.log.push(name)
  })
  app.rows.add({ id: name })
  return app.flush()
}

/** What a page holds, with its lists sorted, since the order of edits that cross is not promised. */
const namesIn = () => {
  const { fields, log } = app.store.get()
  return [Object.keys(fields), log, [...app.rows.keys()]].map((names) =>
    names.toSorted((a, b) => a.localeCompare(b)),
  )
}

describe.each(['localStorage', 'indexedDbStorage', 'idb-keyval'])('tabs on %s', (storage) => {
  test('that save over one text at the same moment keep both edits, and both show both', async () => {
    const tabs = [await open(storage), await open(storage)]
    const names = []
    for (let round = 0; round < 3; round++) {
      // Neither page takes news in while it waits for the moment.
      const moment = Date.now() + 150
      const script = (name) => `{ while (Date.now() < ${moment}); (${edit.toString()})('${name}') }`
      names.push(`${round}a`, `${round}b`)
      await Promise.all(tabs.map((tab, index) => tab.evaluate(script(names.at(index - 2)))))
      for (const tab of tabs) await expectSoon(tab, namesIn).toEqual([names, names, names])
    }
    await expectSoon(await open(storage), namesIn).toEqual([names, names, names])
  })

  test("undo takes back a tab's own last step, and not the other's edit", async () => {
    const [left, right] = [await open(storage), await open(storage)]
    await left.evaluate(() => app.store.at('fields', 'left').set(true))
    await expectSoon(right, () => app.store.get().fields).toEqual({ left: true })
    await right.evaluate(edit, 'right')
    await expectSoon(left, () => [app.store.get().log.length, app.rows.size]).toEqual([1, 1])
    expect(await left.evaluate(() => [app.history.undo(), app.history.undo()])).toEqual([true, false])
    for (const tab of [left, right]) await expectSoon(tab, namesIn).toEqual([['right'], ['right'], ['right']])
  })

  test('clear leaves nothing in any tab, though one has a save pending and one was asleep', async () => {
    const [first, pending, asleep] = [await open(storage), await open(storage), await open(storage)]
    await first.evaluate(edit, 'secret')
    for (const tab of [pending, asleep])
      await expectSoon(tab, () => app.rows.size + app.store.get().log.length).toBe(2)
    for (const tab of [pending, asleep]) {
      await stopTimers(tab)
      await tab.evaluate(() => app.store.at('token').set('secret'))
    }
    const session = await asleep.context().newCDPSession(asleep)
    await session.send('Page.setWebLifecycleState', { state: 'frozen' })

    await first.evaluate(async (name) => {
      const given = app.storages[name]
      await (typeof given === 'function' ? given() : given).setItem('store.backup.2', 'secret')
      await app.clear()
    }, storage)
    await pending.evaluate(() => app.flush())
    await session.send('Page.setWebLifecycleState', { state: 'active' })
    await asleep.evaluate(() => app.flush())

    for (const tab of [pending, asleep]) await expectSoon(tab, () => app.cleared).toBe(2)
    for (const tab of [first, pending, asleep]) {
      expect(await tab.evaluate(() => [app.view(), app.history.undo(), app.errors])).toEqual([
        EMPTY,
        false,
        [],
      ])
      await tab.reload()
    }
    await expectSoon(first, () => app.storedKeys()).toEqual([])
    await start(first, storage)
    expect(await first.evaluate(view)).toEqual(EMPTY)
  })
})

/** A seeded generator of whole numbers below a bound. */
function randomFrom(seed) {
  let state = seed
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 0x100000000) * bound)
  }
}

test.each(['localStorage', 'indexedDbStorage'])(
  'three tabs on %s that edit, reload and close at random agree, and keep every flushed edit',
  async (storage) => {
    const random = randomFrom(Number(process.env.PROPERTY_SEED) || 25)
    const tabs = [await open(storage), await open(storage), await open(storage)]
    // Each tab adds and removes names of its own, so the order between tabs decides nothing.
    const owned = [[], [], []]
    const remove = (name) => {
      app.store.update((draft) => {
        delete draft.fields[name]
        draft.log = draft.log.filter((each) => each !== name)
      })
      app.rows.delete(name)
      return app.flush()
    }
    async function act(index, name, [action, choice]) {
      if (action < 2 && owned[index].length) {
        const [gone] = owned[index].splice(choice % owned[index].length, 1)
        await tabs[index].waitForFunction((id) => app.rows.has(id) && id in app.store.get().fields, gone)
        return tabs[index].evaluate(remove, gone)
      }
      owned[index].push(name)
      return tabs[index].evaluate(edit, name)
    }
    for (let round = 0; round < 25; round++) {
      const [leaver, how] = [random(3), random(6)]
      const choices = tabs.map(() => [random(8), random(100)])
      await Promise.all(
        tabs.map(async (tab, index) => {
          await act(index, `${round}-${index}`, choices[index])
          if (index !== leaver || how > 1) return
          if (how === 0) return reload(tab, storage)
          await tab.close()
          tabs[index] = await open(storage)
        }),
      )
    }
    const names = owned.flat().toSorted((a, b) => a.localeCompare(b))
    tabs.push(await open(storage))
    for (const tab of tabs) await expectSoon(tab, namesIn).toEqual([names, names, names])
    const distinctViews = async () => {
      const views = await Promise.all(
        tabs.map((tab) => tab.evaluate(() => [app.store.get().log, [...app.rows.keys()], app.errors])),
      )
      return new Set(views.map((each) => JSON.stringify(each))).size
    }
    await expect.poll(distinctViews, { timeout: 20_000 }).toBe(1)
    expect(await tabs[0].evaluate(() => app.errors)).toEqual([])
  },
  120_000,
)

test('a browser that blocks storage is reported, and the program runs', async () => {
  const page = await open()
  const outcome = await page.evaluate(async () => {
    Object.defineProperty(globalThis, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError')
      },
    })
    await app.start('localStorage')
    app.store.at('token').set('in memory')
    return [[...app.errors], app.store.get().token]
  })
  expect(outcome).toEqual([['SecurityError', 'SecurityError'], 'in memory'])
})
