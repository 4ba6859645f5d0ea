import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { expectTexts } from './support/session.js'
import { useTestPage } from './support/test-page.js'

const open = useTestPage()
const shopLines = readFileSync(new URL('page/shop.ts', import.meta.url), 'utf8').split('\n')
const placeOf = (code) => `shop.ts:${shopLines.findIndex((line) => line.includes(code)) + 1}`

test('an entry names the function that wrote, its line in the source, and what changed', async () => {
  const { panel, run } = await open(({ inspect, shop }) => void inspect({ shop }))
  await run(({ restock }) => restock('tea'))
  await expectTexts(panel.writers).toEqual([`restock ${placeOf('shop.update')}`])
  await expectTexts(panel.changes).toEqual(['shop.stock.tea 1 → 2'])

  await run(({ closeShop }) => closeShop())
  await expectTexts(panel.writers).toEqual([`closeShop ${placeOf("at('isOpen')")}`])

  await run(({ handOver }) => handOver('Bo'))
  await expectTexts(panel.writers).toEqual([
    `handOver ${placeOf("at('owner')")}`,
    `restock ${placeOf('shop.update')}`,
  ])
  await expectTexts(panel.changes).toEqual(['shop.owner "Ann" → "Bo"', 'shop.stock.jam 1 → 2'])
  expect(await panel.entries.count()).toBe(3)

  await panel.root.getByRole('searchbox').fill('closeshop')
  await expectTexts(panel.changes).toEqual(['shop.isOpen true → false'])
})

test('a batch over several sources is one entry, and what fails or changes nothing is none', async () => {
  const { panel, run } = await open(({ inspect, createStore, Registry }) => {
    const store = createStore({
      list: ['a', 'b', { n: 1 }],
      tags: new Set(['x']),
      byKey: new Map([[{ id: 1n }, 0]]),
    })
    const users = new Registry({ key: (user) => user.id })
    users.replaceAll([{ id: 1, name: 'Ann' }, { id: 2 }])
    inspect({ store, users })
    return { store, users }
  })
  await run(({ store, users, batch, createStore }) => {
    store.set(store.get())
    createStore(0).set(1)
    try {
      users.transaction(() => [users.delete(1), users.add({ id: 2 })])
    } catch {}
    batch(() => {
      store.update((draft) => {
        draft.list.splice(0, 2)
        draft.tags.delete('x')
        draft.byKey.set({ id: 1n }, new Date(0))
      })
      users.update(1, (draft) => void (draft.name = 'Bo'))
      users.delete(2)
      users.add({ id: 3 })
    })
  })
  await expectTexts(panel.changes).toEqual([
    expect.stringMatching(/^store.list\[\d\] removed "[ab]"$/),
    expect.stringMatching(/^store.list\[0\] removed "[ab]"$/),
    'store.tags.x removed "x"',
    'store.byKey[{id: 1n}] 0 → Date(1970-01-01T00:00:00.000Z)',
    'users[1].name "Ann" → "Bo"',
    'users[2] removed {id: 2}',
    'users[3] added {id: 3}',
  ])
  expect(
    (await panel.changes.allTextContents())
      .slice(0, 2)
      .map((text) => text.at(-2))
      .sort(),
  ).toEqual(['a', 'b'])
  expect(await panel.entries.count()).toBe(1)
})

test("an entry's time includes its recipe and its listeners", async () => {
  const { panel, run } = await open(({ inspect, shop }) => void inspect({ shop }))
  await run(({ shop }) => {
    function spin() {
      const end = performance.now() + 40
      while (performance.now() < end);
    }
    shop.subscribe((state) => state.isOpen || spin())
    shop.update((draft) => void ((draft.isOpen = false), spin()))
  })
  const time = await panel.entries.getByText(/ ms$/).textContent()
  expect(parseFloat(time)).toBeGreaterThan(79)
})

test('an entry lists the derived values and listeners that it woke, and counts the selectors that ran for nothing', async () => {
  const { panel, run } = await open(({ inspect, shop, effect, Registry, live }) => {
    const total = shop.select(({ stock }) => ({ items: stock.tea + stock.jam }))
    total.subscribe(function showTotal() {})
    shop.select((state) => state.stock.tea > 1).subscribe(function warn() {})
    // Enough of them to be run in a loop of their own.
    for (let count = 0; count < 40; count++) shop.select((state) => state.owner).subscribe(() => {})
    const sales = new Registry({ key: (sale) => sale.id })
    sales.subscribe(function onSale() {})
    const firstPage = live(sales).slice(0, 2)
    effect(function drawPage() {
      firstPage.get()
    })
    inspect({ shop, total, sales, firstPage })
    return { sales }
  })
  for (const round of [1, 2]) {
    await run(({ restock }) => restock('tea'))
    await expectTexts(panel.changes).toEqual([`shop.stock.tea ${round} → ${round + 1}`])
  }
  await expectTexts(panel.part('Woke').locator('> div > p')).toEqual(['41 selectors ran for nothing.'])
  await panel.entries.last().click()
  await expectTexts(panel.wakes('derived')).toEqual([
    'Derived value totalvalue.items 2 → 3',
    'Derived value (state) => state.stock.tea > 1value false → true',
  ])
  expect((await panel.wakes('listener').allTextContents()).sort()).toEqual([
    'Listener showTotalvalue.items 2 → 3',
    'Listener warnvalue false → true',
  ])
  await expectTexts(panel.part('Woke').locator('> div > p')).toEqual(['40 selectors ran for nothing.'])

  await run(({ sales }) => void sales.add({ id: 7 }))
  await panel.entries.filter({ hasText: 'sales[7]' }).click()
  await expectTexts(panel.wakes('derived')).toEqual(['Derived value firstPagevalue[0] added {id: 7}'])
  await expectTexts(panel.woken('listener')).toEqual(['onSale', 'drawPage'])
})

describe.for(['React', 'Vue'])('in %s', (framework) => {
  test('components are named with no label, though they mounted before anything was inspected', async () => {
    const { panel, run } = await open(() => ({}))
    await run((scope, name) => scope[`mount${name}`](), framework)
    await run(({ inspect, shop }) => void inspect({ shop }))
    await run(({ restock }) => restock('tea'))
    await expectTexts(panel.wakes('component')).toEqual(['Component Teavalue.left 1 → 2'])
    await expectTexts(panel.part('Woke').locator('> div > p')).toEqual(['1 selector ran for nothing.'])

    await run(({ handOver }) => handOver('Bo'))
    await expectTexts(panel.wakes('component')).toEqual(['Component Ownervalue "Ann" → "Bo"'])

    // Two writes, and one render.
    await run(({ restock }) => [restock('tea'), restock('tea')])
    await expectTexts(panel.changes).toEqual(['shop.stock.tea 3 → 4'])
    await expectTexts(panel.wakes('component')).toEqual([
      'Component Tea, once for several writesvalue.left 2 → 4',
    ])
  })
})

test("a readable of the user's own, and a path, have entries for their own changes alone", async () => {
  const { panel, run } = await open(({ inspect, shop }) => {
    const listeners = new Set()
    const clock = {
      now: 0,
      get: () => clock.now,
      subscribe: (listener) => (listeners.add(listener), listener(clock.now), () => {}),
    }
    inspect({ clock, stock: shop.at('stock') })
    return { tick: () => listeners.forEach((listener) => listener(++clock.now)) }
  })
  await run(({ tick, closeShop, restock }) => [tick(), closeShop(), restock('jam')])
  await expectTexts(panel.entries.locator('code')).toEqual(['stock.jam', 'clock'])
})

test('the state at each entry is what it was then, through inserts, removals, reorders, undo and a pause', async () => {
  const { panel, run } = await open(({ inspect, createStore, Registry, batch, createHistory }) => {
    const step = createStore(0)
    const rows = new Registry({ key: (row) => row[0] })
    const history = createHistory([rows])
    inspect({ step, rows })
    let seed = 7
    const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit
    const edits = [
      () => rows.set([random(6), random(9)]),
      () => rows.delete(random(6)),
      () =>
        rows.replaceAll(
          [...rows]
            .reverse()
            .slice(random(2))
            .concat(rows.has(5) ? [] : [[5, 0]]),
        ),
      () => rows.set([random(6), random(9)]),
    ]
    function write() {
      batch(() => {
        if (step.get() % 4 === 3) history.undo()
        else for (let count = 0; count < 4; count++) edits[random(4)]()
        step.set(step.get() + 1)
      })
      return { step: step.get(), rows: [...rows] }
    }
    return { write }
  })
  const write = (length) => run(({ write }, count) => Array.from({ length: count }, write), length)
  const states = await write(9)
  await panel.press('Pause')
  await write(5)
  await panel.press('Resume')
  states.push(...(await write(5)))
  await expect.poll(() => panel.entries.count()).toBe(14)

  await panel.show('State after')
  await panel.expand('rows')
  for (const [position, { step, rows }] of states.reverse().entries()) {
    await panel.entries.nth(position).click()
    await expectTexts(panel.lines).toEqual([
      `step ${step}`,
      expect.stringContaining(`Registry(${rows.length})`),
      ...rows.map(([key, value]) => `${key} [${key}, ${value}]`),
    ])
  }
})

test('the timeline keeps the last 200 entries, and Clear or stop empties it', async () => {
  const { panel, run } = await open(({ inspect, shop }) => ({ stop: inspect({ shop }) }))
  await run(({ restock }) => Array.from({ length: 300 }, () => restock('tea')))
  await expectTexts(panel.changes).toEqual(['shop.stock.tea 300 → 301'])
  expect(await panel.entries.count()).toBe(200)
  await panel.press('Clear')
  await panel.root.getByText('No writes yet').waitFor()
  await run(({ stop }) => stop())
  await panel.root.getByText('Nothing is inspected').waitFor()
})
