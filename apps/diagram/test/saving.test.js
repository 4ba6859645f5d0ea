import { expect, test } from 'vitest'
import { useEditor } from './editor.js'

const newProfile = useEditor()

test('the diagram outlives an immediate reload, which leaves nothing to undo', async () => {
  const editor = await (await newProfile())()
  await editor.connect('Research', 'Build')
  await editor.rename('Build', 'Ship')
  await editor.drag('Idea', 0, 150)
  const place = await editor.placeOf('Idea')
  await editor.page.reload()
  await expect.poll(editor.arrows).toBe(4)
  expect(await editor.names()).toEqual(['Idea', 'Sketch', 'Research', 'Ship'])
  expect(await editor.placeOf('Idea')).toBe(place)
  expect(await editor.steps()).toEqual([])
})

test("two tabs show both edits, and undo takes back only the tab's own", async () => {
  const openTab = await newProfile()
  const [one, two] = [await openTab(), await openTab()]
  await one.rename('Idea', 'Mine')
  await expect.poll(two.names).toContain('Mine')
  expect(await two.steps()).toEqual([])
  await two.rename('Build', 'Yours')
  await expect.poll(one.names).toEqual(['Mine', 'Sketch', 'Research', 'Yours'])

  await one.page.keyboard.press('Control+z')
  for (const tab of [one, two]) await expect.poll(tab.names).toEqual(['Idea', 'Sketch', 'Research', 'Yours'])
  expect([await one.steps(), await two.steps()]).toEqual([['Redo rename'], ['Undo rename']])
})

test("a selection is its tab's own, and ends with a reload", async () => {
  const openTab = await newProfile()
  const [one, two] = [await openTab(), await openTab()]
  await one.box('Sketch').click()
  await two.rename('Build', 'Ship')
  await expect.poll(one.names).toContain('Ship')
  await one.deleteSelection()
  await expect.poll(two.names).toEqual(['Idea', 'Research', 'Ship'])
  expect(await two.page.locator('.selected').allTextContents()).toEqual(['Ship'])
  await two.page.reload()
  await two.ready()
  expect(await two.page.locator('.selected').count()).toBe(0)
})

test('where the browser blocks storage, the editor says so and works', async () => {
  const openTab = await newProfile()
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied', 'SecurityError')
      },
    })
  const editor = await openTab((page) => page.addInitScript(block))
  await editor.rename('Idea', 'Plan')
  await expect.poll(editor.names).toContain('Plan')
  expect(await editor.page.getByRole('alert').textContent()).toMatch(/may not be saved.*denied/)
})
