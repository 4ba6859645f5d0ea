import { dragUntil, violationsOn } from '@selfsame/test-support/app'
import { expect, test } from 'vitest'
import { PICKER, THEME, WELCOME, useBoard } from './board.js'

const newProfile = useBoard()
async function open(options) {
  const openTab = await newProfile(options)
  return (await openTab()).signIn('Ann')
}

test('the form edits the nested fields of one card, and leaves its twin alone', async () => {
  const board = await open()
  await board.add('Done', 'Twin')
  await board.add('Done', 'Twin')
  await board.card('Twin').last().click()
  await board.field('Title').press('End')
  await board.page.keyboard.type(' <i>two</i>')
  await board.field('Due').fill('2030-01-02')
  await board.field('Notes').pressSequentially('Ask first')
  for (const label of ['Bug', 'Docs', 'Bug']) await board.field(label).click()
  await board.field('Add an item').fill('Call')
  await board.page.keyboard.press('Enter')
  await board.field('Call').check()
  await board.page.keyboard.press('Escape')

  const texts = async () => (await board.card('Twin').allInnerTexts()).map((text) => text.split('\n'))
  await expect.poll(texts).toEqual([['Twin'], ['Twin <i>two</i>', 'Docs', '1 of 1 done', 'Due 2030-01-02']])
  // The focus has gone back to the card.
  await board.page.keyboard.press('Enter')
  expect(await board.field('Notes').inputValue()).toBe('Ask first')
})

test('cards are dragged within a column and between columns, and the open one is still edited', async () => {
  const board = await open()
  await board.card(PICKER).click()
  await board.drag(PICKER, board.card(WELCOME).locator('strong'), 0, 0)
  await expect.poll(board.titles).toEqual([[PICKER, WELCOME], [THEME], []])
  await board.drag(PICKER, board.list('Done'), 2, 0)
  await board.field('Title').fill('Fixed')
  await expect.poll(board.titles).toEqual([[WELCOME], [THEME], ['Fixed']])
  expect(await board.field('Column').locator(':checked').textContent()).toBe('Done')
})

test('a checklist is reordered, and then each row edits its own item', async () => {
  const board = await open()
  await board.card(THEME).click()
  const grips = board.page.locator('.grip')
  await dragUntil(grips.last(), grips.first(), async () => (await board.checklist())[0].includes('colours'))
  await board.field(/^Item 1/).fill('Pick two colours')
  await board.field('List the screens').uncheck()
  await expect.poll(board.checklist).toEqual(['- Pick two colours', '- List the screens'])
  await board.button('Remove item 1').click()
  await expect.poll(board.checklist).toEqual(['- List the screens'])
  expect(await board.card(THEME).innerText()).toContain('0 of 1 done')
})

test('a card is moved and deleted with the keyboard', async () => {
  const board = await open()
  await board.card(WELCOME).press('Enter')
  await board.field('Column').press('ArrowDown')
  await expect.poll(board.titles).toEqual([[PICKER], [THEME, WELCOME], []])
  await board.button('Delete card').press('Enter')
  await expect.poll(board.titles).toEqual([[PICKER], [THEME], []])
  expect(await board.field('Title').count()).toBe(0)
})

test.each(['light', 'dark'])('axe finds nothing in the %s scheme', async (colorScheme) => {
  const board = await open({ colorScheme })
  await board.card(THEME).click()
  expect(await violationsOn(board.page)).toEqual([])
  await board.button('Switch user').click()
  expect(await violationsOn(board.page)).toEqual([])
})
