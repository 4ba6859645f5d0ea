import { expect, test } from 'vitest'
import { countText, leaving } from './flights.js'
import { useApp } from './session.js'

const open = useApp()

test('the same airports in another order are a hit by value, and a miss by reference', async () => {
  const app = await open()
  expect(await app.press('Reorder the airports')).toEqual({
    reference: { computations: 1, rows: 0, charts: 4 },
    value: { computations: 0, rows: 0, charts: 0 },
  })
  expect(await app.pane('Vue').locator('.origins legend span').textContent()).toBe('ATL, DFW, ORD')
  expect(await app.cache('value')).toMatchObject({ hits: 1, misses: 1, keys: [expect.any(String)] })
  expect(await app.cache('reference')).toMatchObject({
    hits: 0,
    misses: 2,
    reason: 'query is a new object, though an equal one was in the cache.',
    keys: [expect.stringMatching(/^ATL DFW ORD duplicate/), expect.stringMatching(/^ORD DFW ATL {2}routes/)],
  })
})

test('so is an airport that is dropped in one pane and picked again in the other', async () => {
  const app = await open()
  await app.toggle('React', 'ORD')
  expect(await app.toggle('Vue', 'ORD')).toMatchObject({
    reference: { computations: 1 },
    value: { computations: 0 },
  })
  expect(await app.cache()).toMatchObject({
    hits: 1,
    misses: 2,
    reason: 'query.origins went from {ORD, DFW, ATL} to {DFW, ATL}.',
  })
})

test('a new query costs both sides the same, and only by value is the way back free', async () => {
  const app = await open()
  const there = await app.press('Show late flights')
  expect(there.value).toMatchObject({ computations: 1, charts: 4 })
  expect(there.reference).toEqual(there.value)
  const afterMiss = await app.cache()
  expect(afterMiss.reason).toBe('query.delay[0] went from -60 to 15.')
  expect(afterMiss.milliseconds).toBeGreaterThan(0)

  const back = await app.press('Show all delays again')
  expect(back).toMatchObject({ reference: { computations: 1 }, value: { computations: 0 } })
  expect(await app.cache()).toEqual({ ...afterMiss, hits: 1 })
  expect(await app.page.locator('.scoreboard td:nth-child(2) small').allTextContents()).toEqual([
    '2 in all',
    '1 in all',
  ])
})

test('undo and redo are hits, on both sides, since the history keeps its objects', async () => {
  const app = await open()
  expect(await app.button('Undo').isDisabled()).toBe(true)
  await app.toggle('Vue', 'DEN')

  await app.press('Undo')
  expect(await app.counts()).toEqual(Array(4).fill(countText(leaving('ORD', 'DFW', 'ATL'))))
  await app.press('Redo')
  expect(await app.counts()).toEqual(Array(4).fill(countText(leaving('ORD', 'DFW', 'ATL', 'DEN'))))
  expect(await app.button('Redo').isDisabled()).toBe(true)
  expect(await app.cache('value')).toMatchObject({ hits: 2, misses: 2 })
  expect(await app.cache('reference')).toMatchObject({ hits: 2, misses: 2 })
})

test('a new sort leaves the charts alone by value', async () => {
  const app = await open()
  expect(await app.choose('React', 'Sort', 'Longest')).toMatchObject({
    reference: { computations: 1, charts: 4 },
    value: { computations: 1, charts: 0 },
  })
})

test('the ninth key evicts the least recently used', async () => {
  const app = await open()
  for (let stop = 1; stop <= 8; stop++) await app.slide('React', 'Delay from', stop)
  for (const side of ['reference', 'value']) {
    const { keys, ...counts } = await app.cache(side)
    expect(counts).toMatchObject({ hits: 0, misses: 9, evictions: 1 })
    expect(keys).toHaveLength(8)
    expect(keys[0]).toContain('+180 to +600 min')
    expect(keys[7]).toContain('−30 to +600 min')
  }
  expect((await app.press('Show all delays again')).value.computations).toBe(1)
  expect(await app.cache()).toMatchObject({ misses: 10, evictions: 2, keys: { length: 8 } })
})

test('the switch shows the other side, whose controls drive both, and is not itself an action', async () => {
  const app = await open()
  await app.show('reference')
  expect(await app.fromEveryPane((pane) => pane.isVisible())).toEqual([true, true, false, false])
  expect(await app.page.locator('.scoreboard caption span').textContent()).toBe('Action 0')
  await app.act(() => app.pane('Vue', 'reference').getByRole('button', { name: 'ATL' }).click())
  expect(await app.counts()).toEqual(Array(4).fill(countText(leaving('ORD', 'DFW'))))
})
