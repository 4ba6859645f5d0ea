import { middleOf, violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { useEditor } from './editor.js'

const newProfile = useEditor()
const open = async (options) => (await newProfile(options))()

test('boxes are added, renamed, dragged, connected and deleted with the mouse', async () => {
  const editor = await open()
  await editor.button('Add box').click()
  await editor.button('Add box').click()
  await editor.box('New box').last().dblclick()
  await editor.page.getByLabel('Name').fill('<b>Ship</b>')
  await editor.clickCanvas()
  await expect.poll(editor.names).toEqual(['Idea', 'Sketch', 'Research', 'Build', 'New box', '<b>Ship</b>'])

  const before = await middleOf(editor.box('Ship'))
  const otherPlace = await editor.placeOf('New box')
  await editor.drag('Ship', 900, 400)
  await expect.poll(async () => (await middleOf(editor.box('Ship'))).x - before.x).toBeGreaterThan(600)
  expect(await editor.placeOf('New box')).toBe(otherPlace)

  await editor.connect('Research', 'Ship')
  await expect.poll(editor.arrows).toBe(4)
  await editor.box('Research').click()
  await editor.button('Delete').click()
  await expect.poll(editor.names).toEqual(['Idea', 'Sketch', 'Build', 'New box', '<b>Ship</b>'])
  expect(await editor.arrows()).toBe(2)

  const arrow = await middleOf(editor.page.locator('.react-flow__edge').first())
  await editor.page.mouse.click(arrow.x, arrow.y)
  await editor.button('Delete').click()
  await expect.poll(editor.arrows).toBe(1)
})

test('a box is selected, moved, renamed and deleted with the keyboard', async () => {
  const editor = await open()
  const { keyboard } = editor.page
  await editor.box('Idea').press('Enter')
  await keyboard.press('ArrowDown')
  await expect.poll(() => editor.placeOf('Idea')).toBe('translate(0px, 95px)')

  await keyboard.press('F2')
  await editor.page.getByLabel('Name').pressSequentially('Plans')
  await keyboard.press('Backspace')
  await keyboard.press('Enter')
  await keyboard.press('F2')
  await editor.page.getByLabel('Name').pressSequentially('Never mind')
  await keyboard.press('Escape')
  await expect.poll(editor.names).toEqual(['Plan', 'Sketch', 'Research', 'Build'])

  await keyboard.press('Delete')
  await expect.poll(editor.names).toEqual(['Sketch', 'Research', 'Build'])
})

test.each(['light', 'dark'])('axe finds nothing in the %s scheme', async (colorScheme) => {
  const editor = await open({ colorScheme })
  await editor.box('Idea').dblclick()
  expect(await violationsOn(editor.page)).toEqual([])
})
