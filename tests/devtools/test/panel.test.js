import { expect, test } from 'vitest'
import { expectAccessible } from './support/axe.js'
import { expectTexts } from './support/session.js'
import { useTestPage } from './support/test-page.js'

const open = useTestPage()

test('the tree shows every kind of value, follows writes, and runs no getter', async () => {
  const { panel, run } = await open(({ inspect, createStore, computed, record, field, SortedMap }) => {
    const Point = record('Point', { x: field({ default: 0 }), y: field({ default: 0 }) })
    const loop = Object.defineProperty(new (class Socket {})(), 'trap', {
      enumerable: true,
      get() {
        throw new Error('A getter ran')
      },
    })
    loop.self = loop
    const store = createStore({
      map: new Map([[[1, 2], 'pair']]),
      set: new Set(['a']),
      sorted: new SortedMap([[1, 'one']]),
      point: new Point({ x: 1 }),
      date: new Date(0),
      big: 2n ** 70n,
      loop,
    })
    inspect({ store, broken: computed(() => JSON.parse('{')) })
    return { store }
  })
  await panel.show('State')
  await panel.expand('store', 'map', 'loop')
  await expectTexts(panel.lines).toEqual([
    expect.stringMatching(/^store \{map: /),
    'map Map(1) {[1, 2] => "pair"}',
    '[1, 2] "pair"',
    'set Set(1) {"a"}',
    'sorted SortedMap(1) {1 => "one"}',
    'point Point {x: 1, y: 0}',
    'date Date(1970-01-01T00:00:00.000Z)',
    'big 1180591620717411303424n',
    expect.stringMatching(/^loop Socket \{/),
    'trap (getter)',
    expect.stringMatching(/^self /),
    expect.stringMatching(/^broken SyntaxError/),
  ])
  await panel.search('[(.*\\')
  await expectTexts(panel.root.getByRole('status')).toEqual(['0 matches'])
  await panel.search('PAIR')
  await expectTexts(panel.lines).toEqual(['store.map[[1, 2]] "pair"'])
  await run(({ store }) => store.update((draft) => void draft.set.add('repair')))
  await expectTexts(panel.root.getByRole('status')).toEqual(['2 matches'])
})

test('a registry of 200,000 rows opens by ranges, and its last row can be found', async () => {
  const { panel, run } = await open(({ inspect, Registry }) => {
    const rows = new Registry({ key: (row) => row.id })
    rows.replaceAll(Array.from({ length: 200_000 }, (_, id) => ({ id, name: `row-${id}` })))
    inspect({ rows })
    return { rows }
  })
  await panel.show('State')
  await panel.expand('rows', '[190,000 … 199,999]', '[199,900 … 199,999]')
  await expectTexts(panel.lines.last()).toEqual(['199999 {id: 199999, name: "row-199999"}'])
  expect(await panel.lines.count()).toBe(1 + 20 + 100 + 100)
  await run(({ rows }) => void rows.set({ id: 199_999, name: 'needle' }))
  await expectTexts(panel.lines.last()).toEqual(['199999 {id: 199999, name: "needle"}'])
  await panel.search('needle')
  await expectTexts(panel.lines).toEqual(['rows[199999].name "needle"'])
  await panel.search('row-')
  await expectTexts(panel.root.getByRole('status')).toEqual(['The first 100 matches'])
})

test('a memoised function shows its counts, and why each miss missed', async () => {
  const { panel, run } = await open(({ inspect, memoize, createSelector }) => {
    const find = memoize(() => 0, { maxSize: 3 })
    const brief = memoize(() => 0, { ttl: 1 })
    const names = createSelector([(state) => state.users, (state) => state.order], (users) =>
      users.map((user) => user.name),
    )
    find({ text: 'a', page: 1 })
    inspect({ find, brief, names })
    return { find, brief, names }
  })
  await run(({ find, brief, names, produce }) => {
    find({ page: 1, text: 'a' })
    find({ text: 'b', page: 2 })
    find({ text: 'a', page: 3 })
    find.delete({ text: 'a', page: 3 })
    find({ text: 'a', page: 3 })
    find.call('other', { text: 'a', page: 3 })
    find({ text: 'a', page: 1 })
    produce({}, (draft) => void find(draft))
    brief(() => {})
    brief(() => {})
    brief(1)
    for (const end = Date.now() + 2; Date.now() < end;);
    brief(1)
    names({ users: [{ name: 'Ann' }], order: 1 })
    names({ users: [{ name: 'Bo' }], order: 1 })
  })
  await panel.show('Caches')
  const missesOf = (name) => panel.part(name).locator('ol > li > div')
  await expectTexts(panel.part('find').locator('dl')).toEqual(['Hits1Misses7Evictions2Held3'])
  expect((await missesOf('find').allTextContents()).reverse()).toEqual([
    expect.stringMatching(/^A new key.*key.text "a" → "b"key.page 1 → 2$/),
    expect.stringMatching(/^A new key.*:key.page 1 → 3$/),
    expect.stringContaining('deleted or cleared'),
    expect.stringContaining('another this'),
    expect.stringMatching(/evicted.*\{text: "a", page: 1\}$/),
    expect.stringContaining('a draft'),
  ])
  expect(await missesOf('brief').allTextContents()).toEqual([
    expect.stringContaining('older than ttl'),
    expect.stringContaining('A new key'),
    expect.stringContaining('looks the same, but is another object'),
    expect.stringContaining('The cache was empty.'),
  ])
  await expectTexts(missesOf('names').first()).toEqual(['An input changed:inputs[0][0].name "Ann" → "Bo"'])
  await expectTexts(panel.part('names').locator('dl')).toEqual(['Input runs2Recomputations2'])
})

test('markup in a name, a key or a value stays text, and axe finds nothing in any view', async () => {
  const markup = '<img src=x><b>'
  const { page, panel, run } = await open(() => ({}))
  await expectAccessible(page)
  await run(({ inspect, createStore, memoize }, text) => {
    const store = createStore({ [text]: 0 })
    const cached = memoize(() => 0)
    store.subscribe({ [text]() {} }[text])
    store.select((state) => [state]).subscribe(() => {})
    inspect({ [text]: store, [`${text}!`]: cached })
    // A plain object in the shape of the view library's own nodes.
    store.set({
      [text]: text,
      node: { type: 'img', props: { src: 'x' }, constructor: undefined },
      flag: true,
      count: 1,
    })
    cached(1)
    cached(text)
  }, markup)

  async function check(locator, text) {
    await expectTexts(locator).toContainEqual(expect.stringContaining(text))
    expect(await panel.root.locator('img').count()).toBe(0)
    await expectAccessible(page)
  }
  await expectTexts(panel.woken('listener')).toContain(markup)
  await check(panel.changes, `${markup}["${markup}"] 0 → "${markup}"`)
  await panel.show('State')
  await panel.expand(markup, 'node')
  await check(panel.lines, `${markup} "${markup}"`)
  await panel.show('Caches')
  await check(panel.part(`${markup}!`), `key 1 → "${markup}"`)
  await panel.press('Close')
  await expectAccessible(page)
})

test('it works by keyboard alone, keeps its keys from the page, and can be resized', async () => {
  const { page, panel, run } = await open(({ inspect, shop, restock }) => {
    inspect({ shop })
    restock('tea')
    restock('jam')
    const heard = []
    document.addEventListener('keydown', (event) => heard.push(event.key))
    return { heard }
  })
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('Escape')
  await panel.root.waitFor({ state: 'detached' })
  await press('Enter')
  await expectTexts(panel.changes).toEqual(['shop.stock.jam 1 → 2'])
  // Past Pause, Clear, Close and the filter.
  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown')
  await expectTexts(panel.changes).toEqual(['shop.stock.tea 1 → 2'])
  await press('Tab', 'ArrowRight', 'Tab', 'Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'Enter')
  await expectTexts(panel.lines.filter({ hasText: /^(tea|jam)/ })).toEqual(['tea 2', 'jam 1'])
  await press('ArrowDown', 'ArrowLeft', 'ArrowLeft')
  await expect.poll(() => panel.lines.count()).toBe(4)
  expect(await run(({ heard }) => heard)).toEqual([])

  const edge = page.getByRole('separator')
  await edge.press('PageUp')
  await expect.poll(() => edge.getAttribute('aria-valuenow')).toBe('52')
  await edge.hover()
  await page.mouse.down()
  await page.mouse.move(300, 220)
  await page.mouse.up()
  await expect.poll(async () => Math.round((await panel.root.boundingBox()).y / 10)).toBe(22)
})

test("it follows the colour scheme, and neither takes nor gives the page's styles", async () => {
  const { page, panel } = await open(() => ({}))
  await page.addStyleTag({ content: 'body { letter-spacing: 9px } button, .panel { display: none }' })
  const styleOf = (locator, name) => locator.evaluate((element, key) => getComputedStyle(element)[key], name)
  expect(await styleOf(panel.root, 'letterSpacing')).toBe('normal')
  expect(await panel.root.getByRole('button', { name: 'Pause' }).isVisible()).toBe(true)
  expect(await styleOf(page.locator('main'), 'boxSizing')).toBe('content-box')
  expect(await styleOf(panel.root, 'backgroundColor')).toBe('rgb(255, 255, 255)')
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await styleOf(panel.root, 'backgroundColor')).toBe('rgb(23, 25, 30)')
})

test('mounting again replaces the panel, unmounting removes it, and a missing element is refused', async () => {
  const { page, run } = await open(() => ({}))
  const unmountAfter = await run(({ mountDevtools }) => {
    const count = () => document.querySelectorAll('selfsame-devtools').length
    const unmounts = [mountDevtools(), mountDevtools(document.querySelector('main'))]
    return [count(), ...unmounts.map((unmount) => (unmount(), count()))]
  })
  expect(unmountAfter).toEqual([2, 1, 0])
  await expect(run(({ mountDevtools }) => mountDevtools(document.querySelector('#missing')))).rejects.toThrow(
    'must be an element, but got null',
  )
  expect(await page.locator('selfsame-devtools').count()).toBe(0)
})
