import { expect, test } from 'vitest'
import { useEditor } from './editor.js'

const newProfile = useEditor()
const open = async () => (await newProfile())()

test('each action is one step, which the buttons name, and the keyboard undoes and redoes', async () => {
  const editor = await open()
  const { keyboard } = editor.page
  const look = async () => [await editor.names(), await editor.arrows(), await editor.placeOf('Idea')]
  const actions = {
    add: () => editor.button('Add box').click(),
    rename: () => editor.rename('New box', 'Ship'),
    connect: () => editor.connect('Build', 'Ship'),
    move: () => editor.drag('Idea', 0, 150),
    delete: () => editor.box('Build').click().then(editor.deleteSelection),
  }
  const looks = [await look()]
  for (const [label, act] of Object.entries(actions)) {
    await act()
    await expect.poll(editor.steps).toEqual([`Undo ${label}`])
    await expect.poll(look).not.toEqual(looks.at(-1))
    looks.push(await look())
  }

  for (const earlier of looks.slice(0, -1).reverse()) {
    await keyboard.press('Control+z')
    await expect.poll(look).toEqual(earlier)
  }
  expect(await editor.steps()).toEqual(['Redo add'])
  for (const [index, later] of looks.slice(1).entries()) {
    await keyboard.press(['Control+Shift+Z', 'Control+y', 'Meta+Shift+Z'][index % 3])
    await expect.poll(look).toEqual(later)
  }
  expect(await editor.steps()).toEqual(['Undo delete'])
})

test('a drag with a long pause in it is one step', async () => {
  const editor = await open()
  const { mouse, clock } = editor.page
  const start = await editor.placeOf('Idea')
  await clock.install()
  const { x, y } = await editor.press(editor.box('Idea'))
  await mouse.move(x, y + 60, { steps: 10 })
  await clock.fastForward('10:00')
  await mouse.move(x, y + 120, { steps: 10 })
  await mouse.up()
  const end = await editor.placeOf('Idea')
  expect(end).not.toBe(start)

  await editor.button('Undo move').click()
  await expect.poll(() => editor.placeOf('Idea')).toBe(start)
  expect(await editor.steps()).toEqual(['Redo move'])
  await editor.button('Redo move').click()
  await expect.poll(() => editor.placeOf('Idea')).toBe(end)
})

test('a drag of 1,200 moves evicts no earlier step', async () => {
  const editor = await open()
  await editor.rename('Build', 'Ship')
  const start = await editor.placeOf('Idea')
  const { x, y } = await editor.press(editor.box('Idea'))
  await editor.page.mouse.move(x, y + 10)
  // The browser delivers the mouse's moves one to a frame, which would take 20 seconds.
  await editor.page.evaluate(
    (point) => {
      for (let move = 1; move <= 1200; move++) {
        const where = { clientX: point.x + (move % 2) * 20, clientY: point.y + 10 + move / 10 }
        dispatchEvent(new MouseEvent('mousemove', { ...where, buttons: 1, view: window }))
      }
    },
    { x, y },
  )
  await expect.poll(async () => (await editor.box('Idea').boundingBox()).y).toBeGreaterThan(y + 60)
  await editor.page.mouse.up()

  await editor.button('Undo move').click()
  await editor.button('Undo rename').click()
  await expect.poll(editor.names).toContain('Build')
  expect(await editor.placeOf('Idea')).toBe(start)
})

test('measuring and selecting are no steps, keep the redo steps, and outlive an undo', async () => {
  const editor = await open()
  await expect.poll(editor.arrows).toBe(3)
  await editor.box('Idea').click()
  expect(await editor.steps()).toEqual([])

  await editor.rename('Idea', 'A name long enough to need a taller box')
  await editor.box('Sketch').click()
  await editor.button('Undo rename').click()
  await expect.poll(editor.names).toContain('Idea')
  expect(await editor.page.locator('.selected').allTextContents()).toEqual(['Sketch'])
  await editor.clickCanvas()
  await expect.poll(() => editor.page.locator('.selected').count()).toBe(0)
  expect(await editor.steps()).toEqual(['Redo rename'])
})
