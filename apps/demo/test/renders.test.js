import { expect, test } from 'vitest'
import { FRAMEWORKS, rowsIn } from './explorer.js'
import { useApp } from './session.js'

const open = useApp()
const renderedIn = (rows) => rows.flatMap((row, position) => (row.rendered ? [position] : []))
const content = (row) => JSON.stringify({ ...row, rendered: undefined })

async function checkRefetch(app) {
  const before = (await rowsIn(app.pane('React'))).map(content)
  const request = app.page.waitForRequest(/flights-20k/)
  const cost = await app.press('Refetch')
  await request
  for (const framework of FRAMEWORKS) {
    const byValue = await rowsIn(app.pane(framework))
    const byReference = await rowsIn(app.pane(framework, 'reference'))
    const changed = byValue.flatMap((row, position) => (before.includes(content(row)) ? [] : [position]))
    expect(changed).toEqual([0, 2, 4, 6])
    expect(renderedIn(byValue)).toEqual(changed)
    expect(byReference.map(content)).toEqual(byValue.map(content))
    expect(renderedIn(byReference)).toHaveLength(before.length)
  }
  expect(cost).toMatchObject({
    reference: { computations: 1, rows: 2 * before.length, charts: 4 },
    value: { computations: 0, rows: 8 },
  })
}

test('a refetch renders only the new row and the three changed ones by value, and every row by reference', async () => {
  const app = await open()
  for (const first of ['value', 'reference']) {
    await checkRefetch(app)
    expect(await app.first()).toBe(first)
  }
  expect((await app.cache('value')).reason).toBe('It was the first call.')
  expect((await app.cache('reference')).reason).toBe('flights is a new array.')
  for (const time of Object.values(await app.milliseconds())) expect(time).toBeGreaterThan(0)
})

test('the new row is at the top under other filters and another sort too', async () => {
  const app = await open()
  await app.toggle('Vue', 'ORD')
  await app.choose('Vue', 'Sort', 'Longest')
  await checkRefetch(app)
})

test('a new name reaches every row that refers to the airport, at either end, and no other', async () => {
  const app = await open()
  // The most delayed flights both leave and reach ORD.
  await app.choose('React', 'Sort', 'Most delayed')
  const before = await rowsIn(app.pane('React'))
  const named = (code, name) => (code === 'ORD' ? 'Orchard Field' : name)
  const after = before.map((row) => ({
    ...row,
    from: named(row.origin, row.from),
    to: named(row.destination, row.to),
    rendered: row.origin === 'ORD' || row.destination === 'ORD',
  }))
  expect(after.map((row) => row.from)).toContain('Orchard Field')
  expect(after.map((row) => row.to)).toContain('Orchard Field')
  expect(after.map((row) => row.rendered)).toContain(false)

  const tie = { computations: 0, rows: 2 * renderedIn(after).length, charts: 0 }
  expect(await app.rename('ORD', 'Orchard Field')).toEqual({ reference: tie, value: tie })
  expect(await app.fromEveryPane(rowsIn)).toEqual([after, after, after, after])
})

test('a new name outlasts a refetch, and reaches rows that come into view later', async () => {
  const app = await open()
  await app.rename('ORD', 'Orchard Field')
  await checkRefetch(app)
  await app.toggle('React', 'DFW')
  await app.toggle('React', 'ATL')
  await app.choose('React', 'Sort', 'Most delayed')
  for (const rows of await app.fromEveryPane(rowsIn)) {
    expect(new Set(rows.map((row) => row.from))).toEqual(new Set(['Orchard Field']))
  }
})

test('markup typed as a name stays text, and a blank name is refused', async () => {
  const app = await open()
  const markup = '<img src=x onerror="console.error(1)"><b>{{ 1 + 1 }}</b>'
  await app.rename('ORD', markup)
  for (const rows of await app.fromEveryPane(rowsIn)) expect(rows.map((row) => row.from)).toContain(markup)
  expect(await app.page.locator('main img').count()).toBe(0)

  await app.page.getByLabel('New name').fill('  ')
  await app.button('Rename').click()
  await app.press('Reorder the airports')
  for (const rows of await app.fromEveryPane(rowsIn)) expect(rows.map((row) => row.from)).toContain(markup)
})
